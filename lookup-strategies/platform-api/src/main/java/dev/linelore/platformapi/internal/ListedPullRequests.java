package dev.linelore.platformapi.internal;

import dev.linelore.api.CommitId;
import dev.linelore.api.PullRequest;
import dev.linelore.spi.Forge;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The pull requests that the forge lists for a commit.
 *
 * @param own those of this project
 * @param foreign the merged ones of other projects, as a fork gets for its upstream's commits
 */
record ListedPullRequests(List<PullRequest> own, List<PullRequest> foreign) {
  /** Returns nothing if the project's present name would decide, and the forge did not give it. */
  static Optional<ListedPullRequests> of(List<PullRequest> all, Forge forge) {
    var own = new ArrayList<PullRequest>();
    var foreign = new ArrayList<PullRequest>();
    for (PullRequest pull : all) {
      if (pull.project().map(forge::isProject).orElse(true)) {
        own.add(pull);
      } else if (isMerged(pull)) {
        foreign.add(pull);
      }
    }
    boolean mayBeRenamed = own.isEmpty() && !foreign.isEmpty() && forge.currentProject().isEmpty();
    return mayBeRenamed ? Optional.empty() : Optional.of(new ListedPullRequests(own, foreign));
  }

  static boolean isMerged(PullRequest pull) {
    return pull.state().equals(Optional.of(PullRequest.State.MERGED));
  }

  Optional<PullRequest> numbered(int number) {
    return own.stream().filter(pull -> pull.number() == number).findFirst();
  }

  /** Of the merged ones: that whose merge is this very commit, else the first to be merged. */
  Optional<PullRequest> best(CommitId commit) {
    return own.stream()
        .filter(ListedPullRequests::isMerged)
        .min(
            Comparator.comparing(
                    (PullRequest pull) -> !pull.mergeCommit().equals(Optional.of(commit)))
                .thenComparing(pull -> pull.mergedAt().orElse(Instant.MAX))
                .thenComparing(PullRequest::number));
  }

  /** Says why none of them is the answer. */
  String explanation() {
    if (!foreign.isEmpty()) {
      return "the forge names only pull request "
          + foreign.get(0).number()
          + " of "
          + foreign.get(0).project().orElseThrow();
    }
    return own.isEmpty()
        ? "the forge has no pull request for this commit"
        : "the commit is only in pull request " + own.get(0).number() + ", which was not merged";
  }
}
