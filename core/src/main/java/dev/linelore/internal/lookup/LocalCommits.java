package dev.linelore.internal.lookup;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.spi.History;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/**
 * Sets apart the commits that HEAD has and the default branch lacks. Their answers rest on local
 * refs, and so would those of any commit that was looked up in the same batch.
 */
final class LocalCommits {
  private static final int SMALLEST_BATCH_TO_SPLIT = 8;
  private static final int LONGEST_WALK = 5000;

  private LocalCommits() {}

  /** Returns one batch or two. A mistake here can cost time, but never an answer. */
  static List<List<Commit>> split(List<Commit> commits, History history) {
    Set<CommitId> local =
        commits.size() < SMALLEST_BATCH_TO_SPLIT ? Set.of() : aheadOfDefaultBranch(history);
    if (local.isEmpty()) {
      return List.of(commits);
    }
    return List.copyOf(
        commits.stream()
            .collect(Collectors.groupingBy(commit -> local.contains(commit.id())))
            .values());
  }

  private static Set<CommitId> aheadOfDefaultBranch(History history) {
    record Waiting(CommitId id, History.Lineage lineage, boolean published) {}
    var queue =
        new PriorityQueue<Waiting>(
            (one, other) ->
                one.lineage.commitTime() == other.lineage.commitTime()
                    ? Boolean.compare(other.published, one.published)
                    : Long.compare(other.lineage.commitTime(), one.lineage.commitTime()));
    BiConsumer<CommitId, Boolean> add =
        (id, published) ->
            history
                .lineage(id)
                .ifPresent(lineage -> queue.add(new Waiting(id, lineage, published)));
    history
        .defaultBranch()
        .ifPresent(
            branch -> {
              add.accept(branch.target(), true);
              history.head().ifPresent(head -> add.accept(head.target(), false));
            });
    var seen = new HashSet<CommitId>();
    var ahead = new HashSet<CommitId>();
    while (seen.size() < LONGEST_WALK && queue.stream().anyMatch(waiting -> !waiting.published)) {
      Waiting next = queue.remove();
      if (seen.add(next.id)) {
        if (!next.published) {
          ahead.add(next.id);
        }
        next.lineage.parents().forEach(parent -> add.accept(parent, next.published));
      }
    }
    return ahead;
  }
}
