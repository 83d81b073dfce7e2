package dev.linelore.ancestry.internal.numbering;

import dev.linelore.ancestry.internal.graph.Ancestors;
import dev.linelore.ancestry.internal.graph.FirstParents;
import dev.linelore.ancestry.internal.graph.Route;
import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.spi.History;
import dev.linelore.spi.LookupRequest;
import dev.linelore.spi.Remote;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells that a commit landed in another remote's project, because only that remote holds it. */
final class RemoteBranches {
  static final String UPSTREAM = "upstream";
  private static final String ORIGIN = "origin";

  private final History history;
  private final String chosen;
  private final List<String> others;
  private final Map<String, Ancestors> held = new HashMap<>();

  RemoteBranches(LookupRequest request) {
    this.history = request.history();
    this.chosen = request.remote().map(Remote::name).orElse("");
    this.others =
        request.otherRemotes().stream()
            .map(Remote::name)
            .sorted(
                Comparator.comparing((String name) -> !name.equals(UPSTREAM))
                    .thenComparing(name -> !name.equals(ORIGIN)))
            .toList();
  }

  /** Returns whether the chosen remote is a fork's upstream, which was added but not fetched. */
  boolean isUnfetchedUpstream() {
    return chosen.equals(UPSTREAM) && others.contains(ORIGIN) && tips(chosen).isEmpty();
  }

  /**
   * Returns the remote in whose project a commit landed, if that is not the chosen one.
   *
   * @param numbered whether a tool wrote a number for it, without which a topic branch lands
   *     nothing
   */
  Optional<String> otherOwner(Commit landing, Route route, NumberSeries series, boolean numbered) {
    if (others.isEmpty()
        || route.line().at(0).equals(history.defaultBranch().map(History.Ref::target))) {
      return Optional.empty();
    }
    int position = route.arrivalOf(landing.id());
    if (isUnfetchedUpstream()) {
      return Optional.of(ORIGIN)
          .filter(origin -> !series.restartsAfter(position) && series.hasRestart());
    }
    if (tips(chosen).isEmpty() || holds(chosen, landing.id())) {
      return Optional.empty();
    }
    return others.stream()
        .filter(
            remote ->
                numbered ? holds(remote, landing.id()) : isOnDefaultBranch(remote, landing.id()))
        .findFirst()
        .filter(
            remote ->
                remote.equals(UPSTREAM)
                    || !isYetToBeFetched(landing, route.line(), position, series));
  }

  /**
   * A fork that was synced since the last fetch holds newer commits, whose numbers go on rising.
   */
  private boolean isYetToBeFetched(
      Commit landing, FirstParents line, int position, NumberSeries series) {
    long time = landing.committer().time().toEpochSecond();
    if (history
        .defaultBranch()
        .flatMap(branch -> history.lineage(branch.target()))
        .filter(tip -> tip.commitTime() > time)
        .isPresent()) {
      return false;
    }
    int shared = position;
    while (line.at(shared).filter(id -> !holds(chosen, id)).isPresent()) {
      shared++;
    }
    List<Integer> since = series.numbers().after(shared);
    return since.isEmpty()
        || (Collections.max(since) > LineNumbers.median(series.numbers().from(shared))
            && series.restartsAfter(shared) == series.restartsAfter(position));
  }

  private boolean holds(String remote, CommitId commit) {
    return held.computeIfAbsent(remote, name -> new Ancestors(history, tips(name)))
        .contains(commit);
  }

  private boolean isOnDefaultBranch(String remote, CommitId commit) {
    return held.computeIfAbsent(
            remote + "/HEAD",
            key ->
                new Ancestors(
                    history,
                    Stream.of("HEAD", "main", "master")
                        .flatMap(
                            branch ->
                                history.resolve("refs/remotes/" + remote + "/" + branch).stream())
                        .limit(1)
                        .toList()))
        .contains(commit);
  }

  private List<CommitId> tips(String remote) {
    return history.remoteBranches().stream()
        .filter(branch -> branch.name().startsWith(remote + "/"))
        .map(History.Ref::target)
        .toList();
  }
}
