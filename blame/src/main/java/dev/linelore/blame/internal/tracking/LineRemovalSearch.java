package dev.linelore.blame.internal.tracking;

import dev.linelore.api.CommitId;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.io.ObjectIds;
import dev.linelore.blame.internal.git.objects.ObjectStore.Header;
import dev.linelore.blame.internal.git.objects.content.ContentReader;
import dev.linelore.blame.internal.git.objects.content.FileVersionCheck;
import dev.linelore.blame.internal.git.objects.content.TreePath;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.internal.backend.RemovalStatus;
import dev.linelore.internal.backend.TrackedFiles;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Follows lines of an old revision forward until each is lost or reaches the tip. A step forward is
 * a {@link FileChangeView} with time reversed: the newer commit plays the parent. For one thread
 * and one use.
 */
final class LineRemovalSearch {
  private static final RemovalStatus NEVER_MERGED =
      new RemovalStatus(
          RemovalStatus.Kind.NEVER_MERGED, Optional.empty(), Optional.empty(), OptionalInt.empty());

  private final TrackingContext context;
  private final ContentReader objects;
  private final Reachability reachability;
  private final List<RemovalStatus> fates = new ArrayList<>();

  /** The sides of merges that lost lines, still to be searched for the commit that did it. */
  private final Queue<ForwardStep> sides = new ArrayDeque<>();

  LineRemovalSearch(TrackingContext context) {
    this.context = context;
    this.objects = context.objects();
    this.reachability = new Reachability(context);
  }

  /** Returns the fates of lines counted from 0, in order. */
  List<RemovalStatus> of(FileVersion old, List<Integer> lines, ObjectId tip) throws IOException {
    var followedLines = new ArrayList<FollowedLine>();
    for (int line : lines) {
      followedLines.add(new FollowedLine(fates.size(), line, null));
      fates.add(NEVER_MERGED);
    }
    var start = new LineGroup(old, followedLines);
    List<Header> chain = reachability.chain(old.commit(), tip);
    for (LineGroup group :
        follow(chain.isEmpty() ? fromFork(start, tip) : new ForwardStep(List.of(start), chain))) {
      arrive(group);
    }
    while (!sides.isEmpty()) {
      follow(sides.remove());
    }
    return fates;
  }

  /** Takes lines back to where the history of a tip forked from theirs, to go on from there. */
  private ForwardStep fromFork(LineGroup group, ObjectId tip) throws IOException {
    Optional<ObjectId> fork = reachability.mergeBase(group.version.commit(), tip);
    if (fork.isEmpty()) {
      return new ForwardStep(List.of(), List.of());
    }
    return new ForwardStep(
        step(group, objects.header(fork.get()), new ArrayList<>()),
        reachability.chain(fork.get(), tip));
  }

  /** Returns the groups of lines that reach the end of a step. */
  private List<LineGroup> follow(ForwardStep step) throws IOException {
    List<LineGroup> lineGroups = step.lineGroups;
    for (int i = 1; i < step.chain.size() && !lineGroups.isEmpty(); i++) {
      context.query().progress("following lines forward", i, step.chain.size());
      Header commit = step.chain.get(i);
      var next = new ArrayList<LineGroup>();
      for (LineGroup group : lineGroups) {
        if (group.probe.isIn(commit.tree(), objects)) {
          next.add(group.in(commit));
        } else {
          var lost = new ArrayList<FollowedLine>();
          next.addAll(step(group, commit, lost));
          attributeLoss(new LineGroup(group.version, lost), commit);
        }
      }
      lineGroups = next;
    }
    return lineGroups;
  }

  /** Returns the groups that one splits into in another commit, and collects the lost lines. */
  private List<LineGroup> step(LineGroup group, Header commit, List<FollowedLine> lost)
      throws IOException {
    ObjectId tree = objects.header(group.version.commit()).tree();
    var change =
        new FileChangeView(
            context,
            new NewVersion(context, group.version),
            List.of(ParentCommit.successor(objects, commit.id(), tree)));
    var arrivals = new HashMap<TreePath, FileChangeView>();
    var linesByParent = new LinesByParent<FollowedLine>();
    for (FollowedLine followed : group.followedLines) {
      PreviousLine place = change.sourceOf(followed.line);
      boolean moved = place != null && place.isMove();
      if (place == null
          || (moved && wasAlreadyThere(place, group.version.commit(), commit, arrivals))) {
        lost.add(followed);
      } else {
        CommitId mover = moved ? place.version().commitId() : followed.mover;
        linesByParent.add(
            place.version(), new FollowedLine(followed.index, place.lines().get(0), mover));
      }
    }
    var lineGroups = new ArrayList<LineGroup>();
    linesByParent.forEach(
        (version, followedLines) -> lineGroups.add(new LineGroup(version, followedLines)));
    return lineGroups;
  }

  /** Deleting one of two copies moves nothing. */
  private boolean wasAlreadyThere(
      PreviousLine place, ObjectId before, Header commit, Map<TreePath, FileChangeView> arrivals)
      throws IOException {
    FileChangeView arrival = arrivals.get(place.version().path());
    if (arrival == null) {
      arrival =
          new FileChangeView(
              context,
              new NewVersion(context, place.version()),
              List.of(ParentCommit.ofTree(objects, before, commit.tree())));
      arrivals.put(place.version().path(), arrival);
    }
    return !arrival.keptFrom(place.lines().get(0)).isEmpty();
  }

  /**
   * Attributes lost lines to a commit, until one of its other sides turns out to have lost them.
   */
  private void attributeLoss(LineGroup lost, Header commit) throws IOException {
    var status =
        new RemovalStatus(
            RemovalStatus.Kind.DELETED,
            Optional.of(ObjectIds.commitId(commit.id())),
            Optional.empty(),
            OptionalInt.empty());
    lost.followedLines.forEach(followed -> fates.set(followed.index, status));
    for (ObjectId side : commit.parents()) {
      if (!lost.followedLines.isEmpty() && !side.equals(lost.version.commit())) {
        sides.add(fromFork(lost, side));
      }
    }
  }

  /** The chain may have met a move at a merge; the way back finds the commit that made it. */
  private void arrive(LineGroup group) {
    var search = new OriginSearch(context, TrackedFiles.NONE, placed -> {});
    var ways = new HashMap<Integer, LineTrace>();
    group.followedLines.stream()
        .filter(followed -> followed.mover != null)
        .forEach(followed -> ways.put(followed.index, new LineTrace(followed.line)));
    search.add(group.version, List.copyOf(ways.values()));
    search.run();
    for (FollowedLine followed : group.followedLines) {
      Optional<CommitId> mover =
          Optional.ofNullable(ways.get(followed.index))
              .flatMap(LineRemovalSearch::lastMove)
              .or(() -> Optional.ofNullable(followed.mover));
      RemovalStatus.Kind kind =
          mover.isPresent() ? RemovalStatus.Kind.MOVED : RemovalStatus.Kind.PRESENT;
      fates.set(
          followed.index,
          new RemovalStatus(
              kind,
              mover,
              Optional.of(group.version.path().toString()),
              OptionalInt.of(followed.line + 1)));
    }
  }

  private static Optional<CommitId> lastMove(LineTrace way) {
    return way.origin().hops().stream()
        .filter(hop -> hop.kind() == LineOrigin.Kind.MOVED)
        .map(LineOrigin.Hop::commit)
        .findFirst();
  }

  /** One line on its way: its place among the fates, where it is now, and what last moved it. */
  private record FollowedLine(int index, int line, @Nullable CommitId mover) {}

  /** The lines that are in one file. */
  private record LineGroup(
      FileVersion version, List<FollowedLine> followedLines, FileVersionCheck probe) {
    LineGroup(FileVersion version, List<FollowedLine> followedLines) {
      this(version, followedLines, new FileVersionCheck(version.path(), version.blob()));
    }

    LineGroup in(Header commit) {
      return new LineGroup(
          new FileVersion(commit.id(), version.path(), version.blob()), followedLines, probe);
    }
  }

  /** Parties at the oldest commit of a chain. */
  private record ForwardStep(List<LineGroup> lineGroups, List<Header> chain) {}
}
