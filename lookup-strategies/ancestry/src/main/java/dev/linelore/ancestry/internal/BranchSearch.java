package dev.linelore.ancestry.internal;

import dev.linelore.ancestry.internal.graph.FirstParents;
import dev.linelore.ancestry.internal.graph.Route;
import dev.linelore.ancestry.internal.graph.Routes;
import dev.linelore.ancestry.internal.message.BackMerges;
import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.spi.Finding;
import dev.linelore.spi.History;
import dev.linelore.spi.LookupRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Chooses the branches to look from: the default branch, whose word is final for a commit that it
 * contains; else HEAD; else the others, oldest tip first, until one names a pull request.
 */
final class BranchSearch {
  /** A branch whose tip is this much older than a commit is taken not to contain it. */
  private static final long CLOCK_SLACK_SECONDS = 7 * 24 * 60 * 60;

  private final LookupRequest request;
  private final History history;
  private final BackMerges backMerges;
  private final Optional<History.Ref> trunk;
  private final Map<CommitId, Route> onTrunk;
  private final Map<CommitId, Commit> open = new LinkedHashMap<>();
  private final Map<CommitId, Finding> findings = new HashMap<>();

  BranchSearch(LookupRequest request, BackMerges backMerges) {
    this.request = request;
    this.history = request.history();
    this.backMerges = backMerges;
    request.commits().forEach(commit -> open.put(commit.id(), commit));
    this.trunk = history.defaultBranch().or(this::localTrunk);
    this.onTrunk = trunk.map(branch -> routes(branch, List.copyOf(open.keySet()))).orElse(Map.of());
  }

  /** Returns the default branch's own line, if there is such a branch. */
  Optional<FirstParents> trunkLine() {
    return onTrunk.values().stream()
        .findAny()
        .map(Route::line)
        .or(() -> trunk.map(branch -> new FirstParents(history, List.of(branch.target()))));
  }

  Map<CommitId, Finding> find(BiFunction<Commit, Optional<Route>, Finding> judge) {
    var searched = new HashSet<CommitId>();
    trunk.ifPresent(branch -> searched.add(branch.target()));
    onTrunk.forEach(
        (id, route) ->
            findings.put(
                id, judge.apply(Objects.requireNonNull(open.remove(id)), Optional.of(route))));
    for (History.Ref branch : open.isEmpty() ? List.<History.Ref>of() : otherBranches()) {
      if (searched.add(branch.target())) {
        search(branch, judge);
      }
    }
    open.forEach(
        (id, commit) ->
            findings.computeIfAbsent(id, unreached -> judge.apply(commit, Optional.empty())));
    return findings;
  }

  private void search(History.Ref branch, BiFunction<Commit, Optional<Route>, Finding> judge) {
    long newest = time(branch.target()) + CLOCK_SLACK_SECONDS;
    List<CommitId> candidates =
        open.keySet().stream()
            .filter(id -> time(id) <= newest)
            .sorted(Comparator.comparingLong(this::time))
            .toList();
    for (List<CommitId> group : Routes.inBoundedGroups(candidates)) {
      request.progress("Searching branches", findings.size(), request.commits().size());
      routes(branch, group)
          .forEach(
              (id, route) -> {
                Finding finding =
                    judge.apply(Objects.requireNonNull(open.get(id)), Optional.of(route));
                if (finding.pullRequest().isPresent() || finding.referredTo().isPresent()) {
                  findings.put(id, finding);
                  open.remove(id);
                } else {
                  findings.putIfAbsent(id, finding);
                }
              });
    }
  }

  private Map<CommitId, Route> routes(History.Ref branch, List<CommitId> commits) {
    String name = plainName(branch);
    return Routes.onto(
        name,
        branch.target(),
        commits,
        request,
        merge ->
            history
                .commit(merge)
                .filter(commit -> backMerges.isBackMerge(commit.subject(), name))
                .isPresent());
  }

  private List<History.Ref> otherBranches() {
    var branches = new ArrayList<>(history.branches());
    branches.sort(
        Comparator.comparingLong((History.Ref branch) -> time(branch.target()))
            .thenComparing(History.Ref::name));
    history.head().ifPresent(head -> branches.add(0, head));
    return branches;
  }

  private Optional<History.Ref> localTrunk() {
    return history.branches().stream()
        .filter(branch -> branch.name().equals("main") || branch.name().equals("master"))
        .findFirst();
  }

  private String plainName(History.Ref branch) {
    String prefix = request.remote().map(remote -> remote.name() + "/").orElse("");
    return branch.name().startsWith(prefix)
        ? branch.name().substring(prefix.length())
        : branch.name();
  }

  private long time(CommitId id) {
    return history.lineage(id).map(History.Lineage::commitTime).orElse(0L);
  }
}
