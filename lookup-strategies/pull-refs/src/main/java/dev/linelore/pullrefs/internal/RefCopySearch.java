package dev.linelore.pullrefs.internal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.linelore.api.Commit;
import dev.linelore.api.Node;
import dev.linelore.pullrefs.internal.index.Pull;
import dev.linelore.pullrefs.internal.index.PullRefIndex;
import dev.linelore.spi.Basis;
import dev.linelore.spi.Finding;
import dev.linelore.spi.History;
import dev.linelore.spi.LookupRequest;
import java.util.LinkedHashMap;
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
    Set<Integer> closed = MessageNumbers.closed(commit.message());
    List<Candidate> candidates = Candidates.of(history, index(), changes, commit, closed);

    List<Candidate> merged =
        candidates.stream()
            .filter(
                candidate -> closed.contains(candidate.number()) || wasMerged(candidate, commit))
            .toList();

    var landedElsewhere = new LinkedHashMap<Candidate, Commit>();
    merged.forEach(
        candidate ->
            landingElsewhere(candidate, commit)
                .ifPresent(landing -> landedElsewhere.put(candidate, landing)));
    Set<Integer> taken = landedElsewhere.keySet().stream().map(Candidate::number).collect(toSet());
    List<Candidate> best =
        Ranking.best(
            merged.stream().filter(candidate -> !taken.contains(candidate.number())).toList(),
            commit,
            closed);
    if (best.size() == 1 && best.get(0).after() == 0) {
      return Optional.of(conclude(best.get(0), commit));
    }
    return fastForwards
        .check(commit)
        .or(
            () ->
                Ranking.best(
                        best.isEmpty() ? List.copyOf(landedElsewhere.keySet()) : List.of(),
                        commit,
                        closed)
                    .stream()
                    .findFirst()
                    .map(
                        original ->
                            CopyFindings.original(
                                original, requireNonNull(landedElsewhere.get(original)))))
        .or(() -> choose(best, candidates, commit));
  }

  /**
   * A pull request that landed as another commit did not land this one, which is a copy of that.
   */
  private Optional<Commit> landingElsewhere(Candidate candidate, Commit commit) {
    for (Node node : request.source(commit.id())) {
      if (node.pullRequest().filter(pull -> pull.number() == candidate.number()).isPresent()) {
        return node.commit().filter(landing -> !landing.equals(commit));
      }
    }
    return branches.earlierLanding(candidate, commit);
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
    return Optional.of(conclude(best.get(0), commit));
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
        candidate.matchKind().basis != Basis.SAME_CHANGE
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

  private Finding conclude(Candidate candidate, Commit commit) {
    if (!branches.isOnTrunk(commit) && !branches.isPublished(commit)) {
      return Finding.undecided()
          .explanation(
              "#"
                  + candidate.number()
                  + " holds this change, but it is on none of the remote's branches")
          .build();
    }
    return CopyFindings.landed(candidate, commit);
  }

  private PullRefIndex index() {
    if (index == null) {
      index = PullRefIndex.of(request, refsVersion, branches.trunk().orElseThrow());
    }
    return index;
  }
}
