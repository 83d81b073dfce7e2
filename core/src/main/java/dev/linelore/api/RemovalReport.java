package dev.linelore.api;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;

/** What has become of a file, or of some lines of an old revision, as of HEAD. */
public interface RemovalReport extends Report {
  /**
   * Returns at least one part. For lines, these are the runs with one fate, in order. For a file,
   * they are its fate and then, after each rename, its fate under the new name.
   */
  List<Part> parts();

  /** Returns the answer: a file's first part; of lines, the first deleted, else the first moved. */
  Part principal();

  /** A file or some lines with one fate, and the pull request that deleted or moved them. */
  interface Part extends Attribution {
    /** Returns what has become of it. */
    Fate fate();

    /** Returns the path that it had, from the root of the repository. */
    String path();

    /** Returns the lines by their numbers in the old revision; none for a whole file. */
    NavigableMap<Integer, String> lines();

    /** Returns where it went or still is, unless it is gone. */
    Optional<String> newPath();

    /** Returns the number of its first line there, unless it is a whole file. */
    OptionalInt newLine();
  }

  /** What can become of a file or a line. */
  enum Fate {
    /** It is still there, though perhaps in another form or with other lines above it. */
    PRESENT,
    /** It was moved, or its file was renamed. */
    MOVED,
    /** It was deleted, or rewritten. */
    DELETED,
    /** The line is from another branch, and never was on this one. */
    NEVER_MERGED
  }
}
