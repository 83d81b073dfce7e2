package dev.linelore.ancestry.internal;

import dev.linelore.ancestry.internal.graph.FirstParents;
import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.spi.History;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the original of a cherry-pick that was made without {@code -x}. The copy keeps the subject,
 * and with it the number of the pull request that landed the original on the default branch.
 */
final class UnmarkedPicks {
  /** Commits that are searched whatever the copy's author time, which a forge may have renewed. */
  private static final int FEWEST_SEARCHED = 200;

  private static final int MOST_SEARCHED = 5000;

  private final History history;
  private final FirstParents trunk;
  private final Map<CommitId, Optional<Commit>> commits = new HashMap<>();

  UnmarkedPicks(History history, FirstParents trunk) {
    this.history = history;
    this.trunk = trunk;
  }

  Optional<Commit> originalOf(Commit copy) {
    int start = trunk.positionNear(copy.id());
    if (copy.parents().size() != 1 || trunk.positionOf(copy.id()).isPresent()) {
      return Optional.empty();
    }
    for (int i = 0; i < MOST_SEARCHED; i++) {
      Commit older =
          trunk
              .at(start + i)
              .flatMap(id -> commits.computeIfAbsent(id, history::commit))
              .orElse(null);
      if (older == null
          || (i >= FEWEST_SEARCHED && older.committer().time().isBefore(copy.author().time()))) {
        break;
      }
      if (copy.subject().endsWith(older.subject()) && isSameCommit(copy, older)) {
        return Optional.of(older);
      }
    }
    return Optional.empty();
  }

  /** Equal subjects prove nothing unless the number is in them, or the author time is equal too. */
  private static boolean isSameCommit(Commit copy, Commit older) {
    return older.subject().contains("#")
        || older.subject().contains("!")
        || older.author().equals(copy.author());
  }
}
