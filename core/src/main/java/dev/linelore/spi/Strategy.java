package dev.linelore.spi;

import dev.linelore.api.CommitId;
import java.util.Map;

/**
 * One way to find the pull request of a commit.
 *
 * <p>Strategies run in ascending cost, each on the commits that the ones before it left open.
 */
public interface Strategy {
  /** Returns its name in flags, settings and output. It replaces a built-in of the same id. */
  String id();

  /** Returns its place in the chain. The built-in strategies cost 100, 200, 300 and 400. */
  int cost();

  /** Returns what it found for each of the request's commits; the others are left out. */
  Map<CommitId, Finding> lookup(LookupRequest request);

  /** Returns whether it is also given the commits that already have a claim, to check them. */
  default boolean checksClaims() {
    return false;
  }

  /**
   * Returns a text that changes whenever evidence outside the repository and the settings does,
   * such as a file's time and size. Cached answers are served only while it stays the same.
   */
  default String evidenceVersion(Settings settings) {
    return "";
  }
}
