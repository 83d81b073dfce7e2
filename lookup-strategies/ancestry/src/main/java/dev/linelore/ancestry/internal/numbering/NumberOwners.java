package dev.linelore.ancestry.internal.numbering;

import dev.linelore.ancestry.internal.graph.BranchPoints;
import dev.linelore.ancestry.internal.graph.FirstParents;
import dev.linelore.ancestry.internal.graph.Merge;
import dev.linelore.ancestry.internal.graph.Route;
import dev.linelore.ancestry.internal.message.Mention;
import dev.linelore.ancestry.internal.message.MessageReader;
import dev.linelore.ancestry.internal.numbering.ForeignNumber.Reason;
import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.spi.History;
import dev.linelore.spi.LookupRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Decides whose numbers a commit and its merges carry. A number means something only in the project
 * that gave it, and one history can hold several projects'. A number that comes with this project's
 * name, or on a merge of that very ref, is ours wherever it stands.
 */
public final class NumberOwners {
  /** A fork numbers its pull requests from 1, so they are far below the one that took them in. */
  private static final int FORK_RATIO = 5;

  private static final int FORK_GAP = 20;

  private final History history;
  private final MessageReader reader;
  private final RefOrder refs;
  private final RemoteBranches remotes;
  private final BranchPoints branchPoints;
  private final Map<FirstParents, NumberSeries> series = new HashMap<>();

  public NumberOwners(LookupRequest request, MessageReader reader) {
    this.history = request.history();
    this.reader = reader;
    this.refs = new RefOrder(history);
    this.remotes = new RemoteBranches(request);
    this.branchPoints = new BranchPoints(history);
  }

  /**
   * Steps that name only this project's pull requests.
   *
   * @param dropped the innermost number that was taken out
   */
  public record OwnSteps(List<Step> steps, Optional<ForeignNumber> dropped) {}

  /** Returns the remote in whose project the steps, innermost first, all landed, if not ours. */
  public Optional<String> otherRemote(List<Step> steps, Route route) {
    List<Mention> mentions = steps.stream().flatMap(step -> step.mention().stream()).toList();
    return mentions.stream().anyMatch(Mention::qualified)
        ? Optional.empty()
        : remotes.otherOwner(
            steps.get(0).commit(),
            route,
            seriesOf(route),
            mentions.stream().anyMatch(mention -> !mention.doubtful()));
  }

  /** Takes other projects' numbers out of the steps, which come innermost first. */
  public OwnSteps keepOurs(List<Step> steps, Route route) {
    var kept = new ArrayList<>(steps);
    Optional<ForeignNumber> dropped = Optional.empty();
    for (int i = steps.size() - 1; i >= 0; i--) {
      Mention mention = steps.get(i).mention().orElse(null);
      if (mention != null
          && !mention.qualified()
          && !refs.tookIn(steps.get(i).commit(), mention.number())) {
        Optional<Reason> reason = whyForeign(kept, i, mention, route);
        if (reason.isPresent()) {
          kept.set(i, steps.get(i).withoutMention());
          dropped = Optional.of(new ForeignNumber(mention.number(), reason.get()));
        }
      }
    }
    return new OwnSteps(kept, dropped);
  }

  /** Returns whether the number that a copy gives for its original can be one of ours. */
  public boolean mayBeOurs(Mention original, Commit copy, Route route) {
    int position = route.arrivalOf(copy.id());
    return original.qualified()
        || !(isInherited(route, position, original.number())
            || seriesOf(route).isTooHigh(position, original.number()));
  }

  private Optional<Reason> whyForeign(List<Step> steps, int index, Mention mention, Route route) {
    Commit commit = steps.get(index).commit();
    CommitId arrival = steps.get(steps.size() - 1).commit().id();
    int position = route.arrivalOf(arrival);
    int number = mention.number();
    boolean onTheLine = index == steps.size() - 1;
    if (isInherited(route, position, number)) {
      return Optional.of(Reason.RESTART);
    }
    if (refs.precedesAll(arrival)) {
      return Optional.of(Reason.OLDER_THAN_REFS);
    }
    if (refs.wasBegunOnTopOf(number, arrival)) {
      return Optional.of(Reason.BEGUN_LATER);
    }
    for (int outer = index + 1; outer < steps.size(); outer++) {
      Optional<Reason> reason =
          whySideIsForeign(
              number, steps.get(outer), route.merges().get(outer - 1), route, position);
      if (reason.isPresent()) {
        return reason;
      }
    }
    // Only a rebase can have put another project's commits in the middle of our line.
    boolean replayed = commit.parents().size() == 1 && !MessageReader.isCommittedByForge(commit);
    NumberSeries numbers = seriesOf(route);
    boolean tooHigh =
        onTheLine ? numbers.isTooHigh(position, number) : numbers.isTooHighInside(position, number);
    boolean outOfSeries =
        !numbers.restartsAfter(position)
            && (tooHigh || (replayed && numbers.isInLowRun(position, number)));
    return outOfSeries ? Optional.of(Reason.OUT_OF_SERIES) : Optional.empty();
  }

  private Optional<Reason> whySideIsForeign(
      int number, Step outer, Merge merge, Route route, int position) {
    BranchPoints.BranchPoint point = branchPoints.of(merge);
    if (point.unrelated()) {
      return Optional.of(Reason.IMPORTED);
    }
    int takenInBy = outer.mention().filter(Mention::fromFork).map(Mention::number).orElse(0);
    if (number < takenInBy / FORK_RATIO && takenInBy - number > FORK_GAP) {
      return Optional.of(Reason.CONTRIBUTORS);
    }
    NumberSeries numbers = seriesOf(route);
    return point
        .commit()
        .map(route.line()::positionNear)
        .filter(branched -> numbers.restartsAfter(branched) && !numbers.restartsAfter(position))
        .filter(branched -> numbers.isInherited(branched, number))
        .map(branched -> Reason.SYNCED);
  }

  /** Where the chosen remote is the upstream itself, the numbers before the fork are its own. */
  private boolean isInherited(Route route, int position, int number) {
    return seriesOf(route).isInherited(position, number) && !remotes.isUnfetchedUpstream();
  }

  private NumberSeries seriesOf(Route route) {
    return series.computeIfAbsent(
        route.line(), line -> new NumberSeries(new LineNumbers(line, history, reader)));
  }
}
