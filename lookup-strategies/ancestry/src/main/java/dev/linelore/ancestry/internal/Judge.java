package dev.linelore.ancestry.internal;

import dev.linelore.ancestry.internal.graph.Imports;
import dev.linelore.ancestry.internal.graph.Merge;
import dev.linelore.ancestry.internal.graph.Route;
import dev.linelore.ancestry.internal.message.Mention;
import dev.linelore.ancestry.internal.message.MessageReader;
import dev.linelore.api.Commit;
import dev.linelore.api.Node;
import dev.linelore.api.Role;
import dev.linelore.api.TrackingMethod;
import dev.linelore.spi.Finding;
import dev.linelore.spi.History;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Weighs what a commit's message and its merges' messages say. The innermost number that a tool
 * wrote for this repository is the answer; one that a person may have typed counts only alone.
 */
final class Judge {
  /**
   * A fork numbers its own pull requests from 1, so they are far below the one that took them in.
   */
  private static final int FORK_RATIO = 5;

  private static final int FORK_GAP = 20;

  private final History history;
  private final MessageReader reader;
  private final Sources sources;
  private final Imports imports;
  private final SuffixHabit habit;

  Judge(History history, MessageReader reader, Sources sources) {
    this.history = history;
    this.reader = reader;
    this.sources = sources;
    this.imports = new Imports(history);
    this.habit = new SuffixHabit(history, reader);
  }

  Finding weigh(Commit commit, Optional<Route> route) {
    Sources.Told told = sources.of(commit);
    List<Merge> merges = route.map(Route::merges).orElse(List.of());
    var steps = new ArrayList<>(List.of(new Step(commit, told.landed())));
    for (Merge merge : merges) {
      Commit merging = history.commit(merge.id()).orElseThrow();
      steps.add(new Step(merging, reader.read(merging, merge.side()).landed()));
    }
    boolean foreign = silenceForeign(steps, merges);
    String branch = route.map(Route::branch).orElse("");
    int chosen = choose(steps);
    if (chosen < 0) {
      return Finding.undecided()
          .evidence(mergeNodes(steps, 1, steps.size(), branch))
          .source(told.source())
          .explanation(whyNone(steps, route, foreign))
          .build();
    }
    Mention mention = steps.get(chosen).mention().orElseThrow();
    return Finding.claim(mention.pullRequest())
        .method(TrackingMethod.MESSAGE)
        .doubtful(mention.doubtful())
        .landedBy(steps.get(chosen).commit())
        .evidence(mergeNodes(steps, 1, chosen + 1, branch))
        .source(told.source())
        .carriers(carriers(steps, chosen, branch))
        .build();
  }

  /** Drops the numbers that were given in another repository. Returns whether there were any. */
  private boolean silenceForeign(List<Step> steps, List<Merge> merges) {
    int innermost = 0;
    while (innermost < steps.size() && steps.get(innermost).mention().isEmpty()) {
      innermost++;
    }
    boolean silenced = false;
    boolean imported = false;
    int forkAbove = 0;
    for (int i = steps.size() - 1; i >= innermost; i--) {
      Mention mention = steps.get(i).mention().orElse(null);
      if (mention != null
          && !mention.qualified()
          && (imported || isFarBelow(mention.number(), forkAbove))) {
        steps.set(i, new Step(steps.get(i).commit(), Optional.empty()));
        silenced = true;
      } else if (mention != null && mention.fromFork()) {
        forkAbove = mention.number();
      }
      imported = imported || (i > innermost && imports.isImport(merges.get(i - 1)));
    }
    return silenced;
  }

  private static boolean isFarBelow(int number, int outer) {
    return number < outer / FORK_RATIO && outer - number > FORK_GAP;
  }

  private int choose(List<Step> steps) {
    int doubtful = -1;
    for (int i = 0; i < steps.size(); i++) {
      Mention mention = steps.get(i).mention().orElse(null);
      if (mention != null && !mention.doubtful()) {
        return i;
      }
      // A number at the end of a merge's subject outranks one in the commits that it merged.
      if (mention != null && doubtful <= 0) {
        doubtful = i;
      }
    }
    return doubtful == 0
            && habit.suggestsIssue(
                steps.get(0).commit(), steps.get(0).mention().orElseThrow().number())
        ? -1
        : doubtful;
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

  private static String whyNone(List<Step> steps, Optional<Route> route, boolean foreign) {
    if (foreign) {
      return "it came with another repository's history, and the numbers there are not this one's";
    }
    if (steps.get(0).mention().isPresent()) {
      return "its message ends in #"
          + steps.get(0).mention().get().number()
          + ", but in this history that is likely an issue";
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

  /** The commit itself or one of its merges, with the pull request that it names. */
  private record Step(Commit commit, Optional<Mention> mention) {}
}
