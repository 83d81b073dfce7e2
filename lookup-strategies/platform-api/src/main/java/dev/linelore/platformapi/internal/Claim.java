package dev.linelore.platformapi.internal;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.PullRequest;
import dev.linelore.spi.Finding;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The number that an earlier strategy found for a commit, and what would bear it out. */
record Claim(int number, Commit commit, Finding finding) {
  private static final Duration CLOCK_SLACK = Duration.ofDays(1);

  static Optional<Claim> of(Commit commit, Optional<Finding> standing) {
    return standing.flatMap(
        finding -> finding.pullRequest().map(pull -> new Claim(pull.number(), commit, finding)));
  }

  /** Returns whether the forge's record of a pull request names the very commits of the claim. */
  boolean isLandedBy(PullRequest pull) {
    Commit landing = finding.landedBy().orElse(commit);
    boolean mergedHere =
        pull.mergeCommit()
            .filter(merge -> merge.equals(commit.id()) || merge.equals(landing.id()))
            .isPresent();
    List<CommitId> mergedSides = landing.parents().stream().skip(1).toList();
    boolean headIsHere =
        pull.head()
            .filter(head -> head.equals(commit.id()) || mergedSides.contains(head))
            .isPresent();
    return (ListedPullRequests.isMerged(pull) && mergedHere) || (!isOpen(pull) && headIsHere);
  }

  /**
   * Returns whether the pull request can have landed out of the forge's sight. A tool's word is
   * enough for one that was closed, and a person's if the title agrees. One that was merged as
   * another commit needs both, as after history was rewritten.
   */
  boolean mayHaveLandedByHand(PullRequest pull) {
    boolean closed = !ListedPullRequests.isMerged(pull) && !isOpen(pull);
    return closed ? !finding.doubtful() || isQuoted(pull) : !finding.doubtful() && isQuoted(pull);
  }

  /** Returns whether a pull request was opened only after the claim's commit had landed. */
  boolean landedBefore(PullRequest pull) {
    Instant landed = finding.landedBy().orElse(commit).committer().time().toInstant();
    return pull.createdAt().filter(opened -> opened.isAfter(landed.plus(CLOCK_SLACK))).isPresent();
  }

  /** Returns whether one pull request only carried what the claimed one, by its title, landed. */
  boolean wasCarriedBy(PullRequest outer, PullRequest claimed) {
    return ListedPullRequests.isMerged(claimed)
        && isQuoted(claimed)
        && finding.carriers().stream()
            .flatMap(node -> node.pullRequest().stream())
            .anyMatch(carrier -> carrier.number() == outer.number());
  }

  private boolean isQuoted(PullRequest pull) {
    String messages = commit.message() + finding.landedBy().map(Commit::message).orElse("");
    return Stream.concat(pull.title().stream(), pull.url().map(URI::toString).stream())
        .anyMatch(text -> !text.isBlank() && messages.contains(text));
  }

  private static boolean isOpen(PullRequest pull) {
    return pull.state().equals(Optional.of(PullRequest.State.OPEN));
  }
}
