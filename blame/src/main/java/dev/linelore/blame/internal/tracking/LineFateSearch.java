package dev.linelore.blame.internal.tracking;

import dev.linelore.api.CommitId;
import dev.linelore.blame.internal.git.io.ObjectIds;
import dev.linelore.blame.internal.git.objects.ObjectStore.Header;
import dev.linelore.blame.internal.git.objects.content.FileProbe;
import dev.linelore.blame.internal.git.objects.content.ObjectSource;
import dev.linelore.blame.internal.git.objects.content.TreePath;
import dev.linelore.internal.backend.Fate;
import dev.linelore.internal.backend.LineOrigin;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;

/**
 * Follows lines of an old revision forward until each is lost or reaches the tip. A step forward is
 * a {@link Touch} with time reversed: the newer commit plays the parent. For one thread and one
 * use.
 */
final class LineFateSearch {
  private static final Fate NEVER_MERGED =
      new Fate(Fate.Kind.NEVER_MERGED, Optional.empty(), Optional.empty(), OptionalInt.empty());

  private final Workbench bench;
  private final ObjectSource objects;
  private final Ancestry ancestry;
  private final List<Fate> fates = new ArrayList<>();

  /** The sides of merges that lost lines, still to be searched for the commit that did it. */
  private final Queue<Leg> sides = new ArrayDeque<>();

  LineFateSearch(Workbench bench) {
    this.bench = bench;
    this.objects = bench.objects();
    this.ancestry = new Ancestry(bench);
  }

  /** Returns the fates of lines counted from 0, in order. */
  List<Fate> of(Version old, List<Integer> lines, ObjectId tip) throws IOException {
    var travellers = new ArrayList<Traveller>();
    for (int line : lines) {
      travellers.add(new Traveller(fates.size(), line, null));
      fates.add(NEVER_MERGED);
    }
    var start = new Party(old, travellers);
    List<Header> chain = ancestry.chain(old.commit(), tip);
    for (Party party :
        travel(chain.isEmpty() ? fromFork(start, tip) : new Leg(List.of(start), chain))) {
      arrive(party);
    }
    while (!sides.isEmpty()) {
      travel(sides.remove());
    }
    return fates;
  }

  /** Takes lines back to where the history of a tip forked from theirs, to go on from there. */
  private Leg fromFork(Party party, ObjectId tip) throws IOException {
    Optional<ObjectId> fork = ancestry.mergeBase(party.version.commit(), tip);
    if (fork.isEmpty()) {
      return new Leg(List.of(), List.of());
    }
    return new Leg(
        step(party, objects.header(fork.get()), new ArrayList<>()),
        ancestry.chain(fork.get(), tip));
  }

  /** Returns the parties that reach the end of a leg. */
  private List<Party> travel(Leg leg) throws IOException {
    List<Party> parties = leg.parties;
    for (int i = 1; i < leg.chain.size() && !parties.isEmpty(); i++) {
      bench.inquiry().progress("following lines forward", i, leg.chain.size());
      Header commit = leg.chain.get(i);
      var next = new ArrayList<Party>();
      for (Party party : parties) {
        if (party.probe.isIn(commit.tree(), objects)) {
          next.add(party.in(commit));
        } else {
          var lost = new ArrayList<Traveller>();
          next.addAll(step(party, commit, lost));
          charge(new Party(party.version, lost), commit);
        }
      }
      parties = next;
    }
    return parties;
  }

  /** Returns the parties that one breaks into in another commit, and collects who is not there. */
  private List<Party> step(Party party, Header commit, List<Traveller> lost) throws IOException {
    ObjectId tree = objects.header(party.version.commit()).tree();
    var touch =
        new Touch(
            bench,
            new Subject(bench, party.version),
            List.of(Parent.successor(objects, commit.id(), tree)));
    var arrivals = new HashMap<TreePath, Touch>();
    var shipments = new Shipments<Traveller>();
    for (Traveller traveller : party.travellers) {
      Source place = touch.sourceOf(traveller.line);
      boolean moved = place != null && place.isMove();
      if (place == null
          || (moved && wasAlreadyThere(place, party.version.commit(), commit, arrivals))) {
        lost.add(traveller);
      } else {
        CommitId mover = moved ? place.version().commitId() : traveller.mover;
        shipments.add(place.version(), new Traveller(traveller.index, place.lines().get(0), mover));
      }
    }
    var parties = new ArrayList<Party>();
    shipments.forEach((version, travellers) -> parties.add(new Party(version, travellers)));
    return parties;
  }

  /** Deleting one of two copies moves nothing. */
  private boolean wasAlreadyThere(
      Source place, ObjectId before, Header commit, Map<TreePath, Touch> arrivals)
      throws IOException {
    Touch arrival = arrivals.get(place.version().path());
    if (arrival == null) {
      arrival =
          new Touch(
              bench,
              new Subject(bench, place.version()),
              List.of(Parent.ofTree(objects, before, commit.tree())));
      arrivals.put(place.version().path(), arrival);
    }
    return !arrival.keptFrom(place.lines().get(0)).isEmpty();
  }

  /** Charges lost lines to a commit, until one of its other sides turns out to have lost them. */
  private void charge(Party lost, Header commit) throws IOException {
    var fate =
        new Fate(
            Fate.Kind.DELETED,
            Optional.of(ObjectIds.commitId(commit.id())),
            Optional.empty(),
            OptionalInt.empty());
    lost.travellers.forEach(traveller -> fates.set(traveller.index, fate));
    for (ObjectId side : commit.parents()) {
      if (!lost.travellers.isEmpty() && !side.equals(lost.version.commit())) {
        sides.add(fromFork(lost, side));
      }
    }
  }

  /** The chain may have met a move at a merge; the way back finds the commit that made it. */
  private void arrive(Party party) {
    var search = new OriginSearch(bench, placed -> {});
    var ways = new HashMap<Integer, Strand>();
    party.travellers.stream()
        .filter(traveller -> traveller.mover != null)
        .forEach(traveller -> ways.put(traveller.index, new Strand(traveller.line)));
    search.add(party.version, List.copyOf(ways.values()));
    search.run();
    for (Traveller traveller : party.travellers) {
      Optional<CommitId> mover =
          Optional.ofNullable(ways.get(traveller.index))
              .flatMap(LineFateSearch::lastMove)
              .or(() -> Optional.ofNullable(traveller.mover));
      Fate.Kind kind = mover.isPresent() ? Fate.Kind.MOVED : Fate.Kind.PRESENT;
      fates.set(
          traveller.index,
          new Fate(
              kind,
              mover,
              Optional.of(party.version.path().toString()),
              OptionalInt.of(traveller.line + 1)));
    }
  }

  private static Optional<CommitId> lastMove(Strand way) {
    return way.origin().hops().stream()
        .filter(hop -> hop.kind() == LineOrigin.Kind.MOVED)
        .map(LineOrigin.Hop::commit)
        .findFirst();
  }

  /** One line on its way: its place among the fates, where it is now, and what last moved it. */
  private record Traveller(int index, int line, @Nullable CommitId mover) {}

  /** The lines that are in one file. */
  private record Party(Version version, List<Traveller> travellers, FileProbe probe) {
    Party(Version version, List<Traveller> travellers) {
      this(version, travellers, new FileProbe(version.path(), version.blob()));
    }

    Party in(Header commit) {
      return new Party(new Version(commit.id(), version.path(), version.blob()), travellers, probe);
    }
  }

  /** Parties at the oldest commit of a chain. */
  private record Leg(List<Party> parties, List<Header> chain) {}
}
