package dev.linelore.pullrefs.internal;

import dev.linelore.api.Commit;
import dev.linelore.api.PullRequest;
import dev.linelore.api.TrackingMethod;
import dev.linelore.spi.Basis;
import dev.linelore.spi.Finding;
import dev.linelore.spi.LookupRequest;
import java.util.Optional;

/** Checks the number that a message gives against that pull request's ref. */
final class ClaimCheck {
  private final LookupRequest request;
  private final RefContents refs;
  private final RefCopySearch copies;

  ClaimCheck(LookupRequest request, RefCopySearch copies) {
    this.request = request;
    this.refs = new RefContents(request);
    this.copies = copies;
  }

  /** Returns the pull request that the commit's own message names, if its ref bears that out. */
  Optional<Finding> confirm(Commit commit, Optional<Finding> standing) {
    if (commit.parents().size() != 1) {
      return Optional.empty();
    }
    Optional<Finding> own = standing.filter(claim -> isOwn(claim, commit));
    boolean written = own.filter(claim -> !claim.doubtful()).isPresent();
    Optional<Integer> number =
        own.map(ClaimCheck::numberOf)
            .or(
                () ->
                    MessageNumbers.suffix(commit)
                        .filter(suffix -> request.source(commit.id()).isEmpty()));
    Commit head = number.flatMap(refs::head).orElse(null);
    if (head == null) {
      return Optional.empty();
    }
    Optional<MatchKind> matchKind =
        written && mayHaveBecome(head, commit)
            ? Optional.of(MatchKind.SAME_EDITS)
            : refs.matchKind(head, commit);
    String title =
        own.isPresent() ? null : MessageNumbers.withoutSuffix(commit, number.orElseThrow());
    PullRequest pull =
        PullRequest.numbered(number.orElseThrow()).title(title).head(head.id()).build();
    return matchKind.map(
        like ->
            Finding.claim(pull)
                .basis(
                    written || like.basis == Basis.SAME_CHANGE
                        ? Basis.CONFIRMED_MESSAGE
                        : like.basis)
                .method(TrackingMethod.PULL_REF)
                .landedBy(commit)
                .build());
  }

  /** Weighs a claim that no ref bore out against what the other refs hold. */
  Optional<Finding> checkAgainstOtherRefs(Commit commit, Finding claim) {
    int number = numberOf(claim);
    if (isOwn(claim, commit) && commit.parents().size() == 1) {
      Optional<Finding> copy =
          copies.find(commit).filter(finding -> finding.pullRequest().isPresent());
      if (copy.isPresent()
          && (numberOf(copy.get()) == number
              || proposedWithNumber(copy.get(), commit)
              || isMistyped(copy.get(), commit, number))) {
        return copy.map(ClaimCheck::checked);
      }
      if (copy.isPresent() && claim.doubtful()) {
        return copy;
      }
      if (claim.doubtful() && !copies.sharesPaths(commit, number)) {
        return refutation(number, "that pull request changes other files");
      }
    }
    return claim.doubtful() && refs.isIssue(number)
        ? refutation(number, "no pull request has that number")
        : Optional.empty();
  }

  private static Finding checked(Finding copy) {
    return copy.doubtful() ? copy : copy.toBuilder().basis(Basis.CONFIRMED_MESSAGE).build();
  }

  /** A number that was in the subject before the commit landed is not that of its landing. */
  private static boolean proposedWithNumber(Finding copy, Commit commit) {
    return MessageNumbers.suffix(commit).isPresent()
        && copy.evidence().stream()
            .flatMap(node -> node.commit().stream())
            .anyMatch(twin -> twin.subject().equals(commit.subject()));
  }

  /** Whoever lands by hand can give the wrong number: its ref then lacks what another has. */
  private boolean isMistyped(Finding copy, Commit commit, int number) {
    return copy.basis() == Basis.SAME_CHANGE
        && refs.head(number).isPresent()
        && !commit.committer().email().startsWith("noreply@");
  }

  /** A squash or rebase keeps the author, and comes no earlier than the head. */
  private static boolean mayHaveBecome(Commit head, Commit commit) {
    return MatchKind.sameAuthor(commit, head)
        && !head.committer().time().isAfter(commit.committer().time());
  }

  private static Optional<Finding> refutation(int number, String reason) {
    return Optional.of(
        Finding.refutation("its message names #" + number + ", but " + reason).build());
  }

  private static boolean isOwn(Finding claim, Commit commit) {
    return claim.landedBy().orElse(commit).equals(commit);
  }

  static int numberOf(Finding finding) {
    return finding.pullRequest().orElseThrow().number();
  }
}
