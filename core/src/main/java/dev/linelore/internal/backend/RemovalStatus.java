package dev.linelore.internal.backend;

import dev.linelore.api.CommitId;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What has become of a file or a line.
 *
 * @param commit the commit that deleted it, or last moved it
 * @param path where it is, if it was not deleted; for a file, the name that the commit gave it
 * @param line the line in that file, counted from 1; absent for a whole file
 */
public record RemovalStatus(
    Kind kind, Optional<CommitId> commit, Optional<String> path, OptionalInt line) {
  /** The kinds of fate. */
  public enum Kind {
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
