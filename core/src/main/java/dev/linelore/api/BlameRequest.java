package dev.linelore.api;

import com.google.auto.value.AutoValue;
import java.util.List;
import java.util.Optional;

/** The files whose every line is to be traced. */
@AutoValue
public abstract class BlameRequest {
  BlameRequest() {}

  /**
   * Returns a request for the tracked text files that git's pathspecs select, such as {@code src},
   * {@code *.py} or {@code :!vendor}. The repository is the one that holds the first.
   */
  public static BlameRequest of(List<String> pathspecs) {
    return new AutoValue_BlameRequest(List.copyOf(pathspecs), Optional.empty(), Optional.empty());
  }

  /** Returns the pathspecs, which start from the instance's directory. */
  public abstract List<String> pathspecs();

  /** Returns the revision whose files are meant, in place of the work tree's. */
  public abstract Optional<String> revision();

  /** Returns the lines wanted of each file, in place of all. */
  public abstract Optional<String> range();

  /** Returns this request for the files as a revision has them. */
  public BlameRequest at(String revision) {
    return new AutoValue_BlameRequest(pathspecs(), Optional.of(revision), range());
  }

  /**
   * Returns this request for a range of each file, as {@link Location#of(Path, String)} takes it.
   */
  public BlameRequest withRange(String range) {
    return new AutoValue_BlameRequest(pathspecs(), revision(), Optional.of(range));
  }
}
