package dev.linelore.platformapi.internal;

import dev.linelore.api.Commit;
import dev.linelore.api.PullRequest;
import dev.linelore.api.TrackingMethod;
import dev.linelore.spi.Basis;
import dev.linelore.spi.Finding;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Weighs the forge's word on one commit against the standing claim. Only a list that the forge
 * really gave can refute; without one, a claim can only be confirmed.
 */
record ForgeVerdict(Commit commit, Optional<Claim> claim, Optional<ListedPullRequests> listing) {
  /** What the forge's record of the claimed pull request shows. The first that applies counts. */
  private enum ClaimStatus {
    /** The list has another pull request that was merged as this very commit. */
    OUTRANKED,
    /** The list has it as merged, or its merge or head is the one that the claim rests on. */
    RECORDED,
    /** It was opened after the commit landed, or the list gives that number to another project. */
    NOT_OURS,
    /** It landed out of the forge's sight: by hand, or on a branch that was then rewritten. */
    LANDED_UNSEEN,
    /** It exists, and nothing ties it to the commit. */
    UNRELATED
  }

  /** Returns the claimed number, if the list does not tell about that pull request. */
  Optional<Integer> unlistedClaim() {
    return claim.map(Claim::number).filter(number -> listed(number).isEmpty());
  }

  /** Decides, given the forge's replies about claimed numbers that it had not listed. */
  Optional<Finding> decide(Map<Integer, Optional<PullRequest>> replies) {
    if (claim.isEmpty()) {
      return byListAlone();
    }
    Claim claimed = claim.get();
    PullRequest pull =
        listed(claimed.number())
            .or(() -> replies.getOrDefault(claimed.number(), Optional.empty()))
            .orElse(null);
    if (pull == null) {
      return yieldsToList(claimed, replies.containsKey(claimed.number()))
          ? byListAlone()
          : Optional.empty();
    }
    return switch (statusOf(claimed, pull)) {
      case RECORDED -> Optional.of(recorded(pull, claimed.finding().release()));
      case LANDED_UNSEEN ->
          Optional.of(
              Finding.answer(pull)
                  .basis(Basis.CONFIRMED_MESSAGE)
                  .method(claimed.finding().method().orElse(TrackingMethod.MESSAGE))
                  .build());
      case NOT_OURS ->
          byListAlone()
              .filter(finding -> finding.verdict() != Finding.Verdict.NONE)
              .or(() -> Optional.of(openedLater(pull)));
      case OUTRANKED, UNRELATED -> byListAlone();
    };
  }

  private ClaimStatus statusOf(Claim claimed, PullRequest pull) {
    if (!isItsMerge(pull) && best().filter(this::isItsMerge).isPresent()) {
      return ClaimStatus.OUTRANKED;
    }
    if (claimed.isLandedBy(pull)
        || listed(pull.number()).filter(ListedPullRequests::isMerged).isPresent()) {
      return ClaimStatus.RECORDED;
    }
    if (claimed.landedBefore(pull)
        || foreign().anyMatch(other -> other.number() == claimed.number())) {
      return ClaimStatus.NOT_OURS;
    }
    boolean unseen =
        best()
            .map(outer -> claimed.wasCarriedBy(outer, pull))
            .orElseGet(() -> claimed.mayHaveLandedByHand(pull));
    return unseen ? ClaimStatus.LANDED_UNSEEN : ClaimStatus.UNRELATED;
  }

  /**
   * With no record of its pull request, a typed number yields to the list. A tool's yields only to
   * a listed pull request, and only if that has its merge or the forge denies its number.
   */
  private boolean yieldsToList(Claim claimed, boolean denied) {
    return claimed.finding().doubtful()
        || Stream.concat(best().stream(), foreign())
            .anyMatch(other -> denied || claimed.isLandedBy(other));
  }

  private Optional<Finding> byListAlone() {
    return listing.map(
        list ->
            list.best(commit.id())
                .map(pull -> recorded(pull, false))
                .orElseGet(() -> noAnswer(list)));
  }

  /** A commit of another project's pull request has one, though none that can be named here. */
  private Finding noAnswer(ListedPullRequests list) {
    return list.foreign().isEmpty()
        ? Finding.none().explanation(list.explanation()).build()
        : Finding.refutation(list.explanation()).build();
  }

  private static Finding openedLater(PullRequest pull) {
    return Finding.refutation(
            "#"
                + pull.number()
                + " is another project's number: this project's was opened after the commit landed")
        .build();
  }

  /** A release stays a claim, so that the refs can still show a pull request inside it. */
  private static Finding recorded(PullRequest pull, boolean release) {
    return (release ? Finding.claim(pull) : Finding.answer(pull))
        .basis(Basis.RECORD)
        .method(TrackingMethod.API)
        .build();
  }

  private Stream<PullRequest> foreign() {
    return listing.stream().flatMap(list -> list.foreign().stream());
  }

  private boolean isItsMerge(PullRequest pull) {
    return pull.mergeCommit().equals(Optional.of(commit.id()));
  }

  private Optional<PullRequest> listed(int number) {
    return listing.flatMap(list -> list.numbered(number));
  }

  private Optional<PullRequest> best() {
    return listing.flatMap(list -> list.best(commit.id()));
  }
}
