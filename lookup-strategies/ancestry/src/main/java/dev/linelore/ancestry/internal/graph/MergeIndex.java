package dev.linelore.ancestry.internal.graph;

import dev.linelore.api.CommitId;
import dev.linelore.spi.History;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Gives each commit of a slice the merge that introduced it: the one that reaches it from its side
 * and not from its first parent.
 *
 * <p>One pass does it. The first-parent line of the tip is claimed, then the side of each merge on
 * it, oldest first and in the same way, takes what nothing has claimed yet.
 */
final class MergeIndex {
  private final History history;
  private final BitSet reversed;
  private final @Nullable Side[] sides;
  private final Set<Vertex> mergesOfMerges = new LinkedHashSet<>();
  private final List<CommitId> ownLine = new ArrayList<>();
  private long newestCut = Long.MIN_VALUE;

  private MergeIndex(History history, Slice slice, BitSet reversed) {
    this.sides = new Side[slice.size()];
    this.history = history;
    this.reversed = reversed;
    var waiting = new ArrayDeque<Side>();
    claim(new Side(null, 0, null), slice.tip(), waiting);
    for (Side side = waiting.poll(); side != null; side = waiting.poll()) {
      claim(side, parent(Objects.requireNonNull(side.merge), side.number), waiting);
    }
  }

  /**
   * Builds the index. Where the branch was fast-forwarded to a topic that had merged it, its own
   * line goes on through the second parent. That matters only if the side holds merges, so only
   * those merges' messages are read.
   */
  static MergeIndex of(History history, Slice slice, Predicate<CommitId> isBackMerge) {
    var judged = new HashSet<Vertex>();
    var reversed = new BitSet();
    while (true) {
      var index = new MergeIndex(history, slice, reversed);
      boolean changed = false;
      for (Vertex merge : index.mergesOfMerges) {
        if (judged.add(merge) && merge.parents.length == 2 && isBackMerge.test(merge.id)) {
          reversed.set(merge.index);
          changed = true;
        }
      }
      if (!changed) {
        return index;
      }
    }
  }

  FirstParents ownLine() {
    return new FirstParents(history, ownLine);
  }

  /** Returns the merges that introduced a commit, innermost first; nothing if the tip lacks it. */
  Optional<List<Merge>> mergesOf(Vertex commit) {
    Side innermost = sides[commit.index];
    if (innermost == null) {
      return Optional.empty();
    }
    var merges = new ArrayList<Merge>();
    for (Side side = innermost; side != null && side.merge != null; side = side.outer) {
      // Behind a shallow boundary that is newer than the commit, the target may have had it
      // already.
      if (side.newestCutBefore > commit.time) {
        break;
      }
      merges.add(new Merge(side.merge.id, side.number));
    }
    return Optional.of(merges);
  }

  private void claim(Side side, Vertex start, Deque<Side> waiting) {
    side.newestCutBefore = newestCut;
    for (Vertex vertex = start; sides[vertex.index] == null; vertex = parent(vertex, 0)) {
      sides[vertex.index] = side;
      if (side.merge == null) {
        ownLine.add(vertex.id);
      }
      if (vertex.parents.length == 0) {
        if (vertex.parentIds.isEmpty() && history.isShallowBoundary(vertex.id)) {
          newestCut = Math.max(newestCut, vertex.time);
        }
        return;
      }
      for (int number = vertex.parents.length - 1; number > 0; number--) {
        waiting.push(new Side(vertex, number, side));
        if (side.merge != null) {
          mergesOfMerges.add(side.merge);
        }
      }
    }
  }

  private Vertex parent(Vertex vertex, int number) {
    return vertex
        .parents[vertex.parents.length == 2 && reversed.get(vertex.index) ? 1 - number : number];
  }

  /** The line of first parents from one of a merge's parents, or from the tip. */
  private static final class Side {
    final @Nullable Vertex merge;
    final int number;
    final @Nullable Side outer;
    long newestCutBefore;

    Side(@Nullable Vertex merge, int number, @Nullable Side outer) {
      this.merge = merge;
      this.number = number;
      this.outer = outer;
    }
  }
}
