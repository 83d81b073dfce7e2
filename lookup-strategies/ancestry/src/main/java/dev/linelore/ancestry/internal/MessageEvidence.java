package dev.linelore.ancestry.internal;

import dev.linelore.ancestry.internal.graph.Merge;
import dev.linelore.ancestry.internal.graph.Route;
import dev.linelore.ancestry.internal.message.CherryPicks;
import dev.linelore.ancestry.internal.message.Mention;
import dev.linelore.ancestry.internal.message.MessageReader;
import dev.linelore.ancestry.internal.message.ReleaseMerges;
import dev.linelore.ancestry.internal.numbering.ForeignNumber;
import dev.linelore.ancestry.internal.numbering.NumberOwners;
import dev.linelore.ancestry.internal.numbering.Step;
import dev.linelore.api.Commit;
import dev.linelore.api.Node;
import dev.linelore.api.Role;
import dev.linelore.api.TrackingMethod;
import dev.linelore.spi.Basis;
import dev.linelore.spi.Finding;
import dev.linelore.spi.History;
import dev.linelore.spi.LookupRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Turns what a commit's message and its merges' messages say into a finding. The innermost number
 * that a tool wrote for this project is the answer. One that a person may have typed counts only
 * alone, or inside a release.
 */
final class MessageEvidence {
  private final History history;
  private final MessageReader reader;
  private final Sources sources;
  private final NumberOwners owners;
  private final SuffixUsage suffixUsage;

  MessageEvidence(LookupRequest request, MessageReader reader, Sources sources) {
    this.history = request.history();
    this.reader = reader;
    this.sources = sources;
    this.owners = new NumberOwners(request, reader);
    this.suffixUsage = new SuffixUsage(history, reader);
  }

  Finding findingFor(Commit commit, Optional<Route> route) {
    Sources.OwnMessage own =
        sources.of(
            commit,
            original -> route.map(found -> owners.mayBeOurs(original, commit, found)).orElse(true));
    var named = new ArrayList<>(List.of(new Step(commit, own.landed())));
    for (Merge merge : route.map(Route::merges).orElse(List.of())) {
      Commit merging = history.commit(merge.id()).orElseThrow();
      named.add(new Step(merging, reader.read(merging, merge.side()).landed()));
    }
    Optional<String> remote = route.flatMap(found -> owners.otherRemote(named, found));
    if (remote.isPresent()) {
      return Finding.referral(
              remote.get(),
              "only the remote '"
                  + remote.get()
                  + "' holds it, so its pull request is not this project's")
          .build();
    }
    NumberOwners.OwnSteps ours =
        route
            .map(found -> owners.keepOurs(named, found))
            .orElse(new NumberOwners.OwnSteps(named, Optional.empty()));
    List<Step> steps = ours.steps();
    String branch = route.map(Route::branch).orElse("");
    int chosen = choose(steps);
    if (chosen < 0) {
      return withoutPullRequest(ours, route)
          .evidence(mergeNodes(steps, 1, steps.size(), branch))
          .source(own.source())
          .build();
    }
    Mention mention = steps.get(chosen).mention().orElseThrow();
    return Finding.claim(mention.pullRequest())
        .method(TrackingMethod.MESSAGE)
        .basis(mention.doubtful() ? Basis.TYPED_NUMBER : Basis.WRITTEN_NUMBER)
        .release(isRelease(steps.get(chosen)))
        .landedBy(steps.get(chosen).commit())
        .evidence(mergeNodes(steps, 1, chosen + 1, branch))
        .source(own.source())
        .carriers(carriers(steps, chosen, branch))
        .build();
  }

  /** Returns the index of the step whose number is the answer, or -1. */
  private int choose(List<Step> steps) {
    int[] named =
        IntStream.range(0, steps.size()).filter(i -> steps.get(i).mention().isPresent()).toArray();
    int[] merges = IntStream.of(named).filter(i -> i > 0).toArray();
    Commit commit = steps.get(0).commit();
    Mention own = steps.get(0).mention().orElse(null);
    if (own != null && !own.doubtful()) {
      return 0;
    }
    if (merges.length == 0) {
      return own != null && (own.qualified() || !suffixUsage.suggestsIssue(commit, own.number()))
          ? 0
          : -1;
    }
    if (own != null && isSquashInside(steps.get(merges[0]), commit, own.number())) {
      return 0;
    }
    return IntStream.of(merges)
        .filter(i -> !steps.get(i).mention().orElseThrow().doubtful())
        .findFirst()
        .orElse(merges[0]);
  }

  private boolean isSquashInside(Step merge, Commit commit, int number) {
    return isRelease(merge)
        ? suffixUsage.suggestsSquash(commit, number)
        : !merge.mention().orElseThrow().fromFork()
            && suffixUsage.suggestsRebasedSquash(commit, number);
  }

  private static boolean isRelease(Step step) {
    return ReleaseMerges.isRelease(step.commit(), step.mention().orElseThrow());
  }

  private static List<Node> carriers(List<Step> steps, int chosen, String branch) {
    var nodes = new ArrayList<Node>();
    for (int i = chosen + 1; i < steps.size(); i++) {
      Step step = steps.get(i);
      nodes.addAll(mergeNodes(steps, i, i + 1, branch));
      step.mention()
          .ifPresent(mention -> nodes.add(Sources.node(mention, step.commit(), Role.CARRIED)));
    }
    return nodes;
  }

  private static List<Node> mergeNodes(List<Step> steps, int from, int to, String branch) {
    var nodes = new ArrayList<Node>();
    for (int i = from; i < to; i++) {
      nodes.add(
          Node.builder(Node.Type.MERGE_COMMIT, TrackingMethod.ANCESTRY)
              .commit(steps.get(i).commit())
              .note(
                  i == steps.size() - 1
                      ? "brought it into " + branch
                      : "merged it into another branch")
              .build());
    }
    return nodes;
  }

  private static Finding.Builder withoutPullRequest(
      NumberOwners.OwnSteps ours, Optional<Route> route) {
    ForeignNumber foreign = ours.dropped().orElse(null);
    if (foreign == null) {
      return Finding.undecided().explanation(whyNone(ours.steps(), route));
    }
    return foreign
        .remote()
        .map(remote -> Finding.referral(remote, foreign.explanation()))
        .orElseGet(() -> Finding.undecided().explanation(foreign.explanation()));
  }

  private static String whyNone(List<Step> steps, Optional<Route> route) {
    if (steps.get(0).mention().isPresent()) {
      return "its message ends in #"
          + steps.get(0).mention().get().number()
          + ", but in this history that is likely an issue";
    }
    for (Step step : steps) {
      Optional<String> line = MessageReader.foreignLine(step.commit());
      if (line.isPresent() && CherryPicks.sourcesOf(step.commit()).isEmpty()) {
        return step.commit().id().abbreviated()
            + " says \""
            + line.get()
            + "\", which is of another project or forge than the remote's";
      }
    }
    if (route.isEmpty()) {
      return "it is on no branch, and its message names no pull request";
    }
    return steps.size() > 1
        ? "the merge that brought it into " + route.get().branch() + " names no pull request"
        : "no merge brought it into "
            + route.get().branch()
            + ", and its message names no pull request";
  }
}
