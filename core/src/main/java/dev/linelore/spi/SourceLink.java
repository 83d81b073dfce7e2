package dev.linelore.spi;

import com.google.auto.value.AutoValue;
import java.util.Optional;

/** What a link to a file's page on a forge points at. */
@AutoValue
public abstract class SourceLink {
  SourceLink() {}

  /** Returns a link to a file, given by its path from the root, at a commit, a branch or a tag. */
  public static SourceLink of(String revision, String path) {
    return new AutoValue_SourceLink(revision, path, Optional.empty());
  }

  /** Returns the revision; {@code HEAD} is the default branch. */
  public abstract String revision();

  /** Returns the file's path. */
  public abstract String path();

  /** Returns the lines as {@code -L} takes them, if the link names any. */
  public abstract Optional<String> range();

  /** Returns this link to the lines from one to another. */
  public SourceLink withLines(int first, int last) {
    return new AutoValue_SourceLink(revision(), path(), Optional.of(first + "," + last));
  }
}
