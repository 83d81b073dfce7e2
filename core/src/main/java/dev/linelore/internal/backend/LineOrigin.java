package dev.linelore.internal.backend;

import dev.linelore.api.CommitId;
import dev.linelore.api.Confidence;
import java.util.List;
import java.util.Optional;

/**
 * Where following a line back ended.
 *
 * @param place the line in the commit where the search ended; absent if it is uncommitted
 * @param cut whether that commit is a shallow boundary, and so not known to have written it
 * @param hops the commits that were looked through, newest first
 */
public record LineOrigin(
    Optional<Place> place, boolean cut, Confidence confidence, List<Hop> hops) {

  /** A line of a file in a commit. */
  public record Place(CommitId commit, String path, int line) {}

  /**
   * A commit that touched the line without writing it.
   *
   * @param note a few words for people, such as "formatting only" or "moved from a.py"
   */
  public record Hop(CommitId commit, Kind kind, Confidence confidence, String note) {}

  /** What a commit did to a line that it did not write. */
  public enum Kind {
    /** Moved or copied it, or renamed its file. */
    MOVED,
    /** Changed its form alone. */
    COSMETIC,
    /** Changed it, but is on the ignore list. */
    IGNORED
  }
}
