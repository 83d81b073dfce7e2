package dev.linelore.platformapi.internal;

import dev.linelore.api.Commit;
import dev.linelore.api.PullRequest;
import dev.linelore.api.TrackingMethod;
import dev.linelore.spi.Finding;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Weighs the forge's word on one commit against the standing claim. Only a list that the forge
 * really gave can refute; without one, a claim can only be confirmed.
 */
record ForgeVerdict(Commit commit, Optional<Claim> claim, Optional<ListedPullRequests> listing) {
  /** Returns the claimed number, if the list does not tell about that pull request. */
  Optional<Integer> unlistedClaim() {
    return claim.map(Claim::number).filter(number -> listed(number).isEmpty());
  }

  /** Decides, given the forge's replies about claimed numbers that it had not listed. */
  Optional<Finding> decide(Map<Integer, Optional<PullRequest>> replies) {
    if (claim.isEmpty()) {
      return listing.map(this::byListAlone);
    }
    Claim claimed = claim.get();
    Optional<PullRequest> pull =
        listed(claimed.number()).or(() -> replies.getOrDefault(claimed.number(), Optional.empty()));
    if (pull.isPresent()) {
      return weigh(claimed, pull.get());
    }
    boolean noSuchPullRequest = replies.containsKey(claimed.number());
    boolean overruled =
        Stream.concat(best().stream(), foreign())
            .anyMatch(other -> noSuchPullRequest || claimed.isLandedBy(other));
    return overruled || claimed.finding().doubtful()
        ? listing.map(this::byListAlone)
        : Optional.empty();
  }

  private Optional<Finding> weigh(Claim claimed, PullRequest pull) {
    boolean listedAsMerged = ListedPullRequests.isMerged(pull) && listed(pull.number()).isPresent();
    boolean nearest = isItsMerge(pull) || best().filter(this::isItsMerge).isEmpty();
    if (nearest && (listedAsMerged || claimed.isLandedBy(pull))) {
      return Optional.of(answer(pull));
    }
    if (best().isEmpty() && !isAnotherProjects(claimed) && claimed.mayHaveLandedByHand(pull)) {
      Finding standing = claimed.finding();
      return Optional.of(
          Finding.answer(pull)
              .method(standing.method().orElse(TrackingMethod.MESSAGE))
              .confidence(standing.confidence())
              .build());
    }
    return listing.map(this::byListAlone);
  }

  private Finding byListAlone(ListedPullRequests list) {
    return list.best(commit.id()).map(ForgeVerdict::answer).orElseGet(() -> noAnswer(list));
  }

  /** A commit of another project's pull request has one, though none that can be named here. */
  private Finding noAnswer(ListedPullRequests list) {
    Finding.Builder finding =
        list.foreign().isEmpty()
            ? Finding.none()
            : claim.isPresent() ? Finding.refutation(list.explanation()) : Finding.undecided();
    return finding.explanation(list.explanation()).build();
  }

  /** Returns whether the number was inherited, as a fork inherits its upstream's messages. */
  private boolean isAnotherProjects(Claim claimed) {
    return foreign().anyMatch(other -> other.number() == claimed.number());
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

  private static Finding answer(PullRequest pull) {
    return Finding.answer(pull).method(TrackingMethod.API).build();
  }
}
