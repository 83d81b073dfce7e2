package dev.linelore.pullrefs.internal;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.pullrefs.internal.index.Keys;
import dev.linelore.spi.History;
import dev.linelore.spi.LookupRequest;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What has landed: the default branch, and the remote's other branches. */
final class TargetBranches {
  /** The commits of one pull request land within this time of each other, even by hand. */
  private static final long TOGETHER_SECONDS = 24 * 60 * 60;

  private final LookupRequest request;
  private final History history;
  private final Optional<CommitId> trunk;
  private final Timeline onTrunk;
  private @Nullable Timeline published;

  TargetBranches(LookupRequest request) {
    this.request = request;
    this.history = request.history();
    this.trunk =
        history
            .defaultBranch()
            .or(
                () ->
                    history.branches().stream()
                        .filter(branch -> List.of("main", "master").contains(branch.name()))
                        .findFirst())
            .or(history::head)
            .map(History.Ref::target);
    this.onTrunk = new Timeline(history, trunk.stream().toList());
  }

  Optional<CommitId> trunk() {
    return trunk;
  }

  boolean isOnTrunk(Commit commit) {
    return onTrunk.contains(commit.id());
  }

  boolean isPublished(Commit commit) {
    return published().contains(commit.id());
  }

  /** Returns whether a copy of a proposed commit landed together with another commit. */
  boolean hasCopyNear(Commit proposed, Commit landed) {
    long time = landed.committer().time().toEpochSecond();
    return commits(
            isOnTrunk(landed) ? onTrunk : published(),
            time - TOGETHER_SECONDS,
            time + TOGETHER_SECONDS)
        .anyMatch(
            commit ->
                !commit.equals(proposed) && !commit.equals(landed) && isCopy(commit, proposed));
  }

  /**
   * Returns the commit as which a candidate reached the trunk, before the commit itself was made.
   */
  Optional<Commit> earlierLanding(Candidate candidate, Commit commit) {
    long proposed =
        candidate
            .twin()
            .map(twin -> twin.committer().time().toEpochSecond())
            .orElse(candidate.pull().time());
    long time = commit.committer().time().toEpochSecond();
    Optional<Integer> number = Optional.of(candidate.number());
    boolean sameNumber = MessageNumbers.suffix(commit).equals(number);
    return onTrunkBetween(proposed, isOnTrunk(commit) ? time - 1 : time)
        .filter(
            other ->
                other.subject().equals(commit.subject())
                    ? Keys.stamp(other) == Keys.stamp(commit) || sameNumber
                    : !sameNumber
                        && other.parents().size() == 1
                        && MessageNumbers.suffix(other).equals(number)
                        && Changes.sameEdits(
                            history.change(commit.id()), history.change(other.id())))
        .findFirst();
  }

  Stream<Commit> onTrunkBetween(long from, long to) {
    return commits(onTrunk, from, to);
  }

  private static boolean isCopy(Commit commit, Commit proposed) {
    return Keys.stamp(commit) == Keys.stamp(proposed)
        || (MatchKind.sameAuthor(commit, proposed) && commit.subject().equals(proposed.subject()));
  }

  private Stream<Commit> commits(Timeline timeline, long from, long to) {
    return timeline.between(from, to).flatMap(id -> history.commit(id).stream());
  }

  /** Where no branch tracks the remote, as in a bare clone, the local ones stand in. */
  private Timeline published() {
    if (published == null) {
      String prefix = request.remote().map(remote -> remote.name() + "/").orElse("");
      List<History.Ref> tracking =
          history.remoteBranches().stream()
              .filter(branch -> branch.name().startsWith(prefix))
              .toList();
      published =
          new Timeline(
              history,
              (tracking.isEmpty() ? history.branches() : tracking)
                  .stream().map(History.Ref::target).toList());
    }
    return published;
  }
}
