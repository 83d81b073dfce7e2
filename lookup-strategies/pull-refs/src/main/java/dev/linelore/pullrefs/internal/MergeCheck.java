package dev.linelore.pullrefs.internal;

import dev.linelore.api.Commit;
import dev.linelore.api.Node;
import dev.linelore.api.PullRequest;
import dev.linelore.api.TrackingMethod;
import dev.linelore.spi.Finding;
import dev.linelore.spi.History;
import dev.linelore.spi.LookupRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Matches by id: the innermost merge that took in a pull request's head landed that pull request.
 */
final class MergeCheck {
  private final LookupRequest request;
  private final History history;
  private final Heads heads;

  MergeCheck(LookupRequest request, Heads heads) {
    this.heads = heads;
    this.request = request;
    this.history = request.history();
  }

  Optional<Finding> check(Commit commit, Optional<Finding> standing) {
    Optional<Commit> claimedMerge = standing.flatMap(Finding::landedBy);
    Optional<PullRequest> claimed = standing.flatMap(Finding::pullRequest);
    boolean sure = standing.filter(claim -> !claim.doubtful()).isPresent();
    var passed = new ArrayList<Node>();
    if (commit.parents().size() > 1
        && claimed.isPresent()
        && takesIn(commit, claimed.get().number())) {
      return Optional.of(landed(claimed.get().number(), commit, passed));
    }
    if (sure && claimedMerge.equals(Optional.of(commit))) {
      return Optional.empty();
    }
    for (Node step : merges(commit, standing)) {
      Commit merge = step.commit().orElseThrow();
      passed.add(step);
      if (claimed.isPresent() && claimedMerge.equals(Optional.of(merge))) {
        if (takesIn(merge, claimed.get().number())) {
          return Optional.of(landed(claimed.get().number(), merge, passed));
        }
        if (sure && mayHaveBeenPushedAgain(merge, claimed.get().number())) {
          return Optional.empty();
        }
      }
      Optional<Integer> number = pullTakenInBy(merge);
      if (number.isPresent()) {
        return Optional.of(landed(number.get(), merge, passed));
      }
    }
    return Optional.empty();
  }

  private List<Node> merges(Commit commit, Optional<Finding> standing) {
    return Stream.concat(
            request.evidence(commit.id()).stream(),
            standing.stream().flatMap(claim -> claim.carriers().stream()))
        .filter(node -> node.type() == Node.Type.MERGE_COMMIT && node.commit().isPresent())
        .toList();
  }

  private boolean takesIn(Commit merge, int number) {
    return history.pullRef(number).filter(head -> merge.parents().indexOf(head) > 0).isPresent();
  }

  /** A head that was pushed again is still its author's. Another's means a fork's own number. */
  private boolean mayHaveBeenPushedAgain(Commit merge, int number) {
    Optional<Commit> head = history.pullRef(number).flatMap(history::commit);
    Optional<Commit> side = history.commit(merge.parents().get(merge.parents().size() - 1));
    return head.isEmpty()
        ? pullTakenInBy(merge).isEmpty()
        : side.isEmpty() || MatchKind.sameAuthor(head.get(), side.get());
  }

  private Optional<Integer> pullTakenInBy(Commit merge) {
    return merge.parents().size() == 2
        ? heads.pullEndingAt(merge.parents().get(1))
        : Optional.empty();
  }

  private Finding landed(int number, Commit merge, List<Node> evidence) {
    return Finding.answer(
            PullRequest.numbered(number).head(history.pullRef(number).orElse(null)).build())
        .method(TrackingMethod.PULL_REF)
        .landedBy(merge)
        .evidence(evidence)
        .build();
  }
}
