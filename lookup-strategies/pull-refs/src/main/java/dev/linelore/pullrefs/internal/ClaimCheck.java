package dev.linelore.pullrefs.internal;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.Confidence;
import dev.linelore.api.PullRequest;
import dev.linelore.api.TrackingMethod;
import dev.linelore.spi.Finding;
import dev.linelore.spi.History;
import dev.linelore.spi.LookupRequest;
import java.util.NavigableMap;
import java.util.Optional;

/** Checks a number that a commit's own message gives against that pull request's ref. */
final class ClaimCheck {
  /** With refs this near on both sides of a number, its own would have been fetched too. */
  private static final int NEAR = 50;

  private final LookupRequest request;
  private final History history;
  private final RefCopySearch copies;

  ClaimCheck(LookupRequest request, RefCopySearch copies) {
    this.request = request;
    this.history = request.history();
    this.copies = copies;
  }

  Optional<Finding> check(Commit commit, Finding claim) {
    if (!claim.landedBy().orElse(commit).equals(commit) || commit.parents().size() != 1) {
      return Optional.empty();
    }
    int number = claim.pullRequest().orElseThrow().number();
    Optional<Commit> head = history.pullRef(number).flatMap(history::commit);
    if (head.isPresent()
        && (claim.verdict() == Finding.Verdict.ANSWER || resembles(commit, head.get()))) {
      return Optional.of(
          Finding.claim(PullRequest.numbered(number).head(head.get().id()).build())
              .method(TrackingMethod.PULL_REF)
              .build());
    }
    Optional<Finding> found =
        copies.find(commit).filter(finding -> finding.verdict() == Finding.Verdict.ANSWER);
    if (found.isPresent()
        && (claim.doubtful() || head.isEmpty() || found.get().confidence() == Confidence.EXACT)) {
      return found;
    }
    if (head.isPresent()) {
      return claim.doubtful() && !copies.sharesPaths(commit, number)
          ? Optional.of(
              Finding.refutation(
                      "its message ends in #"
                          + number
                          + ", but that pull request changes other files")
                  .build())
          : Optional.of(
              Finding.claim(PullRequest.numbered(number).head(head.get().id()).build())
                  .doubtful(claim.doubtful())
                  .method(TrackingMethod.PULL_REF)
                  .build());
    }
    return claim.doubtful() && isIssue(number)
        ? Optional.of(
            Finding.refutation(
                    "its message ends in #" + number + ", but no pull request has that number")
                .build())
        : Optional.empty();
  }

  /** A squash or rebase keeps the author, and comes no earlier than the head. */
  private static boolean resembles(Commit commit, Commit head) {
    return Likeness.sameAuthor(commit, head)
        && !head.committer().time().isAfter(commit.committer().time());
  }

  private boolean isIssue(int number) {
    NavigableMap<Integer, CommitId> refs = history.pullRefs();
    return !request.platform().equals(Optional.of("gitlab"))
        && !refs.containsKey(number)
        && !refs.subMap(number - NEAR, number).isEmpty()
        && !refs.subMap(number, number + NEAR).isEmpty();
  }
}
