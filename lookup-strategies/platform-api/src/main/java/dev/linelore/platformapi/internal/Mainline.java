package dev.linelore.platformapi.internal;

import dev.linelore.api.CommitId;
import dev.linelore.api.PullRequest;
import dev.linelore.spi.History;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * The default branch's first parents, read only as far back as needed. GitLab lists every merge
 * request that held a commit, also one that took it from there to a release branch. Not
 * thread-safe.
 */
final class Mainline {
  private static final long CLOCK_SKEW_SECONDS = 24 * 60 * 60;

  private final History history;
  private final Set<CommitId> passed = new HashSet<>();
  private Optional<CommitId> oldest = Optional.empty();

  Mainline(History history) {
    this.history = history;
  }

  /** Returns whether a pull request merely took a commit of the default branch to another one. */
  boolean onlyTookAway(PullRequest pull, CommitId commit) {
    if (pull.baseBranch().isEmpty()
        || pull.mergeCommit().filter(merge -> !merge.equals(commit)).isEmpty()) {
      return false;
    }
    Optional<History.Ref> branch = history.defaultBranch();
    if (branch.isEmpty() || ("/" + branch.get().name()).endsWith("/" + pull.baseBranch().get())) {
      return false;
    }
    history
        .lineage(commit)
        .ifPresent(
            place ->
                readBack(
                    oldest.orElse(branch.get().target()), place.commitTime() - CLOCK_SKEW_SECONDS));
    boolean fromHere = passed.contains(commit) || pull.head().filter(passed::contains).isPresent();
    return fromHere && !passed.contains(pull.mergeCommit().get());
  }

  private void readBack(CommitId from, long time) {
    for (Optional<CommitId> next = Optional.of(from); next.isPresent(); ) {
      oldest = next;
      passed.add(next.get());
      next =
          history
              .lineage(next.get())
              .filter(place -> place.commitTime() >= time)
              .flatMap(place -> place.parents().stream().findFirst())
              .filter(parent -> !passed.contains(parent));
    }
  }
}
