package dev.linelore.ancestry.internal.numbering;

import dev.linelore.ancestry.internal.graph.Ancestors;
import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.spi.History;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells from the pull request refs that a commit landed before a pull request was begun. */
final class RefOrder {
  /** A branch may be pushed once more after it landed by hand. */
  private static final long GRACE_SECONDS = 12 * 60 * 60;

  private static final int FIRST_REFS = 5;
  private static final int FEWEST_FIRST_REFS = 3;

  /** If the lowest refs have higher numbers than this, the first were deleted or not fetched. */
  private static final int HIGHEST_FIRST_REF = 150;

  private final History history;
  private final Map<CommitId, Ancestors> ancestors = new HashMap<>();
  private @Nullable List<CommitId> firstHeads;

  RefOrder(History history) {
    this.history = history;
  }

  /** Returns whether a merge took in the head of a pull request. */
  boolean tookIn(Commit merge, int number) {
    return history.pullRef(number).filter(merge.parents()::contains).isPresent();
  }

  boolean wasBegunOnTopOf(int number, CommitId landing) {
    return history
        .pullRef(number)
        .filter(head -> timeOf(head) > timeOf(landing) + GRACE_SECONDS && descends(head, landing))
        .isPresent();
  }

  /** Returns whether this project's very first pull requests all descend from a commit. */
  boolean precedesAll(CommitId landing) {
    List<CommitId> heads = firstHeads();
    return heads.size() >= FEWEST_FIRST_REFS
        && heads.stream().allMatch(head -> timeOf(head) > timeOf(landing))
        && heads.stream().allMatch(head -> descends(head, landing));
  }

  private List<CommitId> firstHeads() {
    if (firstHeads == null) {
      firstHeads = new ArrayList<>();
      int highest = history.pullRefsVersion().isEmpty() ? 0 : HIGHEST_FIRST_REF;
      for (int number = 1; number <= highest && firstHeads.size() < FIRST_REFS; number++) {
        history.pullRef(number).ifPresent(firstHeads::add);
      }
    }
    return firstHeads;
  }

  private boolean descends(CommitId head, CommitId commit) {
    return ancestors
        .computeIfAbsent(head, tip -> new Ancestors(history, List.of(tip)))
        .contains(commit);
  }

  private long timeOf(CommitId commit) {
    return history.lineage(commit).map(History.Lineage::commitTime).orElse(0L);
  }
}
