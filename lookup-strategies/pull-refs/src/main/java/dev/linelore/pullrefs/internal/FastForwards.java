package dev.linelore.pullrefs.internal;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.PullRequest;
import dev.linelore.api.TrackingMethod;
import dev.linelore.spi.Basis;
import dev.linelore.spi.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;

/**
 * Matches by id where there is no merge: a pull request's head is on the branch as it is.
 *
 * <p>Nothing records where such a pull request began. A commit below the head is taken to be part
 * of it only if one rebase made them both, from one author's work. And a pull request whose branch
 * was reset to the target looks the same, so this is the last evidence to be used.
 */
final class FastForwards {
  private static final long ONE_REBASE_SECONDS = 2;

  private final Heads heads;
  private final TargetBranches branches;

  FastForwards(Heads heads, TargetBranches branches) {
    this.heads = heads;
    this.branches = branches;
  }

  Optional<Finding> check(Commit commit) {
    for (Commit step : rebasedWith(commit)) {
      Optional<Integer> number = heads.pullEndingAt(step.id());
      if (number.isPresent() && branches.isOnTrunk(commit)) {
        PullRequest pullRequest = PullRequest.numbered(number.get()).head(step.id()).build();
        return Optional.of(
            Finding.answer(pullRequest)
                .method(TrackingMethod.PULL_REF)
                .basis(Basis.RESEMBLANCE)
                .doubtful(false)
                .landedBy(step)
                .build());
      }
    }
    return Optional.empty();
  }

  /** Returns the commit, then the line of its children that the same rebase made. */
  private List<Commit> rebasedWith(Commit commit) {
    var line = new ArrayList<>(List.of(commit));
    long time = commit.committer().time().toEpochSecond();
    if (commit.author().time().toEpochSecond() < time - ONE_REBASE_SECONDS) {
      var children = new HashMap<List<CommitId>, Commit>();
      branches
          .onTrunkBetween(time, time + ONE_REBASE_SECONDS)
          .filter(other -> MatchKind.sameAuthor(commit, other))
          .forEach(other -> children.put(other.parents(), other));
      for (Commit child = children.get(List.of(commit.id()));
          child != null;
          child = children.remove(List.of(child.id()))) {
        line.add(child);
      }
    }
    return line;
  }
}
