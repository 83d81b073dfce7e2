package dev.linelore.api;

import com.google.auto.value.AutoValue;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A conversation in review about some lines of one version of a file. */
@AutoValue
public abstract class ReviewThread {
  ReviewThread() {}

  /** Returns a builder for a current thread on these lines. */
  public static Builder on(String path, int startLine, int endLine) {
    return new AutoValue_ReviewThread.Builder()
        .path(path)
        .startLine(startLine)
        .endLine(endLine)
        .outdated(false);
  }

  /** Returns the file's path in the pull request. */
  public abstract String path();

  /** Returns the first line, in the file as {@link #commit()} has it. */
  public abstract int startLine();

  /** Returns the last line, in the file as {@link #commit()} has it. */
  public abstract int endLine();

  /** Returns the commit that the line numbers belong to. */
  public abstract Optional<CommitId> commit();

  /** Returns the text of the lines as the reviewer saw them, where the forge keeps it. */
  public abstract Optional<String> excerpt();

  /** Returns whether the lines changed again before the merge. */
  public abstract boolean outdated();

  /** Returns the comments, oldest first. */
  public abstract List<Comment> comments();

  /** Builds a {@link ReviewThread}. */
  @AutoValue.Builder
  public abstract static class Builder {
    Builder() {}

    abstract Builder path(String path);

    abstract Builder startLine(int startLine);

    abstract Builder endLine(int endLine);

    /** Sets {@link ReviewThread#commit()}. */
    public abstract Builder commit(@Nullable CommitId commit);

    /** Sets {@link ReviewThread#excerpt()}. */
    public abstract Builder excerpt(@Nullable String excerpt);

    /** Sets {@link ReviewThread#outdated()}. */
    public abstract Builder outdated(boolean outdated);

    /** Sets {@link ReviewThread#comments()}. */
    public abstract Builder comments(List<Comment> comments);

    /** Returns the thread. */
    public final ReviewThread build() {
      return comments(List.copyOf(comments())).autoBuild();
    }

    abstract List<Comment> comments();

    abstract ReviewThread autoBuild();
  }
}
