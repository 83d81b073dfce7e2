package dev.linelore.api;

import com.google.auto.value.AutoValue;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The commits to summarise, chosen as {@code git shortlog} chooses them, and how to group them. */
@AutoValue
public abstract class ShortlogRequest {
  ShortlogRequest() {}

  /** Returns a builder for the whole history of HEAD, grouped by author. */
  public static Builder builder() {
    return new AutoValue_ShortlogRequest.Builder()
        .revisions(List.of())
        .pathspecs(List.of())
        .authors(List.of())
        .noMerges(false)
        .noReverted(false)
        .groupings(List.of())
        .emails(false)
        .numbered(false);
  }

  /** Returns revisions and ranges, such as {@code v1..v2} or {@code ^main}. None means HEAD. */
  public abstract List<String> revisions();

  /** Returns git's pathspecs, one of whose files a commit must change. None means any commit. */
  public abstract List<String> pathspecs();

  /** Returns git's basic regular expressions, one of which {@code Name <address>} must match. */
  public abstract List<String> authors();

  /** Returns the earliest commit time that counts. */
  public abstract Optional<Instant> since();

  /** Returns the latest commit time that counts. */
  public abstract Optional<Instant> until();

  /** Returns whether merges are left out. */
  public abstract boolean noMerges();

  /** Returns whether what was reverted within the range is left out, with its revert. */
  public abstract boolean noReverted();

  /** Returns what names the groups; an entry counts once under each name. None means the author. */
  public abstract List<Grouping> groupings();

  /** Returns whether a person's address is part of their group's name. */
  public abstract boolean emails();

  /** Returns whether the largest group comes first, rather than the first name. */
  public abstract boolean numbered();

  /** A way to name the groups that a commit belongs to. People are named as the mailmap says. */
  @AutoValue
  public abstract static class Grouping {
    Grouping() {}

    /** Groups by who wrote the commit. */
    public static Grouping author() {
      return person(Commit::mappedAuthor);
    }

    /** Groups by who made the commit. */
    public static Grouping committer() {
      return person(Commit::mappedCommitter);
    }

    /** Groups by each value of a trailer, such as {@code Reviewed-by}, whatever the key's case. */
    public static Grouping trailer(String key) {
      return new AutoValue_ShortlogRequest_Grouping(
          Optional.empty(), Optional.of(key), Optional.empty());
    }

    /** Groups by any text made from a commit and its pull request. */
    public static Grouping by(Function<Attribution, String> label) {
      return new AutoValue_ShortlogRequest_Grouping(
          Optional.empty(), Optional.empty(), Optional.of(label));
    }

    private static Grouping person(Function<Commit, Person> role) {
      return new AutoValue_ShortlogRequest_Grouping(
          Optional.of(role), Optional.empty(), Optional.empty());
    }

    /** Returns what picks the person, if it groups by author or committer. */
    public abstract Optional<Function<Commit, Person>> role();

    /** Returns the key, if it groups by a trailer. */
    public abstract Optional<String> trailerKey();

    /** Returns the function given to {@link #by}. */
    public abstract Optional<Function<Attribution, String>> label();
  }

  /** Builds a {@link ShortlogRequest}. */
  @AutoValue.Builder
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link ShortlogRequest#revisions()}. */
    public abstract Builder revisions(List<String> revisions);

    /** Sets {@link ShortlogRequest#pathspecs()}. */
    public abstract Builder pathspecs(List<String> pathspecs);

    /** Sets {@link ShortlogRequest#authors()}. */
    public abstract Builder authors(List<String> patterns);

    /** Sets {@link ShortlogRequest#since()}. */
    public abstract Builder since(@Nullable Instant since);

    /** Sets {@link ShortlogRequest#until()}. */
    public abstract Builder until(@Nullable Instant until);

    /** Sets {@link ShortlogRequest#noMerges()}. */
    public abstract Builder noMerges(boolean noMerges);

    /** Sets {@link ShortlogRequest#noReverted()}. */
    public abstract Builder noReverted(boolean noReverted);

    /** Sets {@link ShortlogRequest#groupings()}. */
    public abstract Builder groupings(List<Grouping> groupings);

    /** Sets {@link ShortlogRequest#emails()}. */
    public abstract Builder emails(boolean emails);

    /** Sets {@link ShortlogRequest#numbered()}. */
    public abstract Builder numbered(boolean numbered);

    /** Returns the request. */
    public final ShortlogRequest build() {
      return revisions(List.copyOf(revisions()))
          .pathspecs(List.copyOf(pathspecs()))
          .authors(List.copyOf(authors()))
          .groupings(List.copyOf(groupings()))
          .autoBuild();
    }

    abstract List<String> revisions();

    abstract List<String> pathspecs();

    abstract List<String> authors();

    abstract List<Grouping> groupings();

    abstract ShortlogRequest autoBuild();
  }
}
