package dev.linelore.pullrefs.internal;

import dev.linelore.api.Commit;
import dev.linelore.api.Confidence;
import dev.linelore.api.Node;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Role;
import dev.linelore.api.TrackingMethod;
import dev.linelore.pullrefs.internal.index.Pull;
import dev.linelore.pullrefs.internal.index.PullRefIndex;
import dev.linelore.spi.Finding;
import dev.linelore.spi.History;
import dev.linelore.spi.LookupRequest;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the pull request of which a commit is a rebased or squashed copy. */
final class RefCopySearch {
  private final LookupRequest request;
  private final History history;
  private final TargetBranches branches;
  private final FastForwards fastForwards;
  private final Changes changes;
  private final String refsVersion;
  private @Nullable PullRefIndex index;

  RefCopySearch(
      LookupRequest request,
      TargetBranches branches,
      FastForwards fastForwards,
      String refsVersion) {
    this.fastForwards = fastForwards;
    this.request = request;
    this.history = request.history();
    this.branches = branches;
    this.changes = new Changes(history);
    this.refsVersion = refsVersion;
  }

  Optional<Finding> find(Commit commit) {
    if (commit.parents().size() > 1
        || branches.trunk().isEmpty()
        || history.isShallowBoundary(commit.id())) {
      return Optional.empty();
    }
    Set<Integer> closed = ClosedNumbers.in(commit.message());
    List<Candidate> candidates = Candidates.of(history, index(), changes, commit, closed);

    List<Candidate> merged =
        candidates.stream()
            .filter(
                candidate -> closed.contains(candidate.number()) || wasMerged(candidate, commit))
            .toList();
    List<Candidate> best = merged.isEmpty() ? merged : Ranking.best(merged, commit, closed);
    if (best.size() == 1 && best.get(0).after() == 0) {
      return conclude(best.get(0), commit);
    }
    return fastForwards.check(commit).or(() -> choose(best, candidates, commit));
  }

  private Optional<Finding> choose(List<Candidate> best, List<Candidate> all, Commit commit) {
    if (best.isEmpty()) {
      return all.stream()
          .findFirst()
          .map(
              unmerged ->
                  Finding.undecided()
                      .explanation(
                          "#"
                              + unmerged.number()
                              + " holds this change, but the rest of it never landed")
                      .build());
    }
    if (best.size() > 1) {
      String numbers =
          best.stream()
              .map(candidate -> "#" + candidate.number())
              .sorted()
              .collect(Collectors.joining(" and "));
      return Optional.of(
          Finding.undecided()
              .explanation(
                  numbers + " hold this change alike, and nothing here says which was merged")
              .build());
    }
    return conclude(best.get(0), commit);
  }

  /** Returns whether a pull request changes a file that the commit does, or that cannot be told. */
  boolean sharesPaths(Commit commit, int number) {
    return branches.trunk().isEmpty()
        || index()
            .numbered(number)
            .map(pull -> Changes.overlap(changes.of(commit.id()), changes.of(pull)))
            .orElse(true);
  }

  /** A pull request was merged if its head landed: as this commit, folded into it, or beside it. */
  private boolean wasMerged(Candidate candidate, Commit commit) {
    if (candidate.after() == 0) {
      return true;
    }
    Commit head = lastWork(candidate.pull());
    boolean folded =
        candidate.likeness().confidence != Confidence.EXACT
            && Changes.overlap(changes.of(commit.id()), changes.of(head.id()));
    return folded
        || candidate.twin().equals(Optional.of(head))
        || branches.hasCopyNear(head, commit);
  }

  /** A rebase drops the merges by which a branch was kept up to date. */
  private Commit lastWork(Pull pull) {
    Commit commit = history.commit(pull.head()).orElseThrow();
    while (commit.parents().size() > 1) {
      Optional<Commit> parent = history.commit(commit.parents().get(0));
      if (parent.isEmpty()) {
        break;
      }
      commit = parent.get();
    }
    return commit;
  }

  private Optional<Finding> conclude(Candidate candidate, Commit commit) {
    Optional<Commit> twin =
        candidate
            .twin()
            .filter(known -> candidate.after() == 0 || candidate.likeness() != Likeness.REWRITTEN);
    String title =
        candidate.after() == 0
                && history
                    .lineage(candidate.pull().head())
                    .orElseThrow()
                    .parents()
                    .contains(candidate.pull().base())
            ? commit.subject().replace(" (#" + candidate.number() + ")", "")
            : null;
    PullRequest pullRequest =
        PullRequest.numbered(candidate.number()).title(title).head(candidate.pull().head()).build();
    Confidence confidence = candidate.likeness().confidence;
    List<Node> evidence =
        twin.stream()
            .map(
                copy ->
                    Node.builder(Node.Type.REBASED_COMMIT, TrackingMethod.PULL_REF)
                        .confidence(confidence)
                        .commit(copy)
                        .patchId(candidate.patchId().orElse(null))
                        .note("the same change, as proposed")
                        .build())
            .toList();
    if (!branches.isOnTrunk(commit)) {
      Optional<Commit> landed =
          branches.copyOnTrunk(
              commit,
              candidate
                  .twin()
                  .map(known -> known.committer().time().toEpochSecond())
                  .orElse(candidate.pull().time()));
      if (landed.isPresent()) {
        Node copy =
            Node.builder(Node.Type.REBASED_COMMIT, TrackingMethod.PULL_REF)
                .confidence(confidence)
                .commit(landed.get())
                .note("copied from here")
                .build();
        Node original =
            Node.builder(Node.Type.PULL_REQUEST, TrackingMethod.PULL_REF)
                .confidence(confidence)
                .commit(landed.get())
                .pullRequest(pullRequest)
                .role(Role.ORIGINAL)
                .build();
        return Optional.of(Finding.undecided().source(List.of(copy, original)).build());
      }
      if (!branches.isPublished(commit)) {
        return Optional.of(
            Finding.undecided()
                .explanation(
                    "#"
                        + candidate.number()
                        + " holds this change, but it is on none of the remote's branches")
                .build());
      }
    }
    return Optional.of(
        Finding.answer(pullRequest)
            .method(TrackingMethod.PULL_REF)
            .confidence(confidence)
            .evidence(evidence)
            .build());
  }

  private PullRefIndex index() {
    if (index == null) {
      index = PullRefIndex.of(request, refsVersion, branches.trunk().orElseThrow());
    }
    return index;
  }
}
