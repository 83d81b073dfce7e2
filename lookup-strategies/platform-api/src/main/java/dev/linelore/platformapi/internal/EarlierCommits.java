package dev.linelore.platformapi.internal;

import dev.linelore.api.Commit;
import dev.linelore.api.PullRequest;
import dev.linelore.api.TrackingMethod;
import dev.linelore.spi.Basis;
import dev.linelore.spi.Finding;
import dev.linelore.spi.Forge;
import dev.linelore.spi.History;
import dev.linelore.spi.LookupRequest;
import dev.linelore.spi.ProposedCommit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the earlier commits of a rebase or fast-forward, on a forge that knows only the last. That
 * one follows on the default branch, and its pull request lists the others as they were proposed.
 */
final class EarlierCommits {
  private static final long CLOCK_SKEW_SECONDS = Duration.ofDays(1).toSeconds();

  /** A rebase makes its commits in one go. Those of a fast-forward show no such sign. */
  private static final long ONE_GO_SECONDS = 60;

  private static final int LONGEST_REBASE = 100;
  private static final int LONGEST_FAST_FORWARD = 10;

  private final Forge forge;
  private final LookupRequest request;
  private final List<Commit> newestFirst = new ArrayList<>();

  /** Reads the default branch back to the oldest of the commits that will be asked about. */
  EarlierCommits(Forge forge, LookupRequest request, List<Commit> commits) {
    this.forge = forge;
    this.request = request;
    History history = request.history();
    long since =
        commits.stream().mapToLong(EarlierCommits::timeOf).min().orElseThrow() - CLOCK_SKEW_SECONDS;
    for (Optional<Commit> next =
            history.defaultBranch().flatMap(branch -> history.commit(branch.target()));
        next.isPresent() && timeOf(next.get()) >= since;
        next = next.get().parents().stream().findFirst().flatMap(history::commit)) {
      newestFirst.add(next.get());
    }
  }

  Optional<Finding> find(Commit commit) {
    int start = newestFirst.indexOf(commit);
    for (int distance = 1; distance <= start; distance++) {
      Commit later = newestFirst.get(start - distance);
      boolean inOneGo = Math.abs(timeOf(later) - timeOf(commit)) <= ONE_GO_SECONDS;
      if (later.parents().size() > 1
          || distance >= (inOneGo ? LONGEST_REBASE : LONGEST_FAST_FORWARD)) {
        break;
      }
      request.progress("asking the forge about later commits", distance, 0);
      Optional<PullRequest> pull =
          forge
              .pullRequestsOf(later.id())
              .flatMap(list -> ListedPullRequests.of(list, forge))
              .flatMap(list -> list.best(later.id()))
              .filter(best -> best.mergeCommit().equals(Optional.of(later.id())));
      if (pull.isPresent()) {
        return proposed(forge.commitsOf(pull.get().number()), commit, later, distance)
            ? Optional.of(
                Finding.answer(pull.get()).basis(Basis.RECORD).method(TrackingMethod.API).build())
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** A squash lists commits too, so the last one must itself be among those proposed. */
  private static boolean proposed(
      List<ProposedCommit> commits, Commit commit, Commit last, int distance) {
    return distance < commits.size()
        && Stream.of(commit, last)
            .allMatch(landed -> commits.stream().anyMatch(each -> isCopy(each, landed)));
  }

  private static boolean isCopy(ProposedCommit proposed, Commit landed) {
    return proposed.id().equals(landed.id())
        || (proposed.authored().getEpochSecond() == landed.author().time().toEpochSecond()
            && landed.message().strip().startsWith(proposed.firstLine()));
  }

  private static long timeOf(Commit commit) {
    return commit.committer().time().toEpochSecond();
  }
}
