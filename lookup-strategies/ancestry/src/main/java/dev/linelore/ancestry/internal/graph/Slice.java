package dev.linelore.ancestry.internal.graph;

import dev.linelore.api.CommitId;
import dev.linelore.spi.History;
import dev.linelore.spi.LookupRequest;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * The part of a branch's history that can have introduced some commits.
 *
 * <p>The walk goes down from the tip and from the sought commits at once, and ends when all that is
 * left is an ancestor of every one of them. Every descendant of a sought commit has been seen by
 * then. Commit times only order the walk, so a wrong clock costs time and never the result.
 */
final class Slice {
  /** Beyond this many sought commits there are no bits to tell, and all of history is walked. */
  static final int MOST_TOLD_APART = Long.SIZE - 1;

  private static final int REPORT_EVERY = 4096;

  private final History history;
  private final Map<CommitId, Vertex> vertices = new HashMap<>();
  private final Queue<Vertex> frontier =
      new PriorityQueue<>((a, b) -> Long.compare(b.time, a.time));
  private final long belowAll;
  private final Vertex tip;
  private int unsettled;

  Slice(LookupRequest request, CommitId tip, Collection<CommitId> sought) {
    this.history = request.history();
    boolean bounded = sought.size() <= MOST_TOLD_APART;
    this.belowAll = bounded ? (1L << sought.size()) - 1 : -1;
    this.tip = vertex(tip);
    if (bounded) {
      long bit = 1;
      for (CommitId id : sought) {
        mark(vertex(id), bit);
        bit <<= 1;
      }
    }
    for (int walked = 1; unsettled > 0; walked++) {
      expand(frontier.remove());
      if (walked % REPORT_EVERY == 0) {
        request.progress("Reading history", walked, 0);
      }
    }
  }

  int size() {
    return vertices.size();
  }

  Vertex tip() {
    return tip;
  }

  Optional<Vertex> find(CommitId id) {
    return Optional.ofNullable(vertices.get(id));
  }

  private void expand(Vertex vertex) {
    vertex.queued = false;
    unsettled -= vertex.below == belowAll ? 0 : 1;
    Vertex[] parents = new Vertex[vertex.parentIds.size()];
    for (int i = 0; i < parents.length; i++) {
      parents[i] = vertex(vertex.parentIds.get(i));
      mark(parents[i], vertex.below);
    }
    vertex.parents = parents;
  }

  private Vertex vertex(CommitId id) {
    Vertex vertex = vertices.get(id);
    if (vertex == null) {
      History.Lineage lineage = history.lineage(id).orElse(null);
      vertex =
          lineage == null
              ? new Vertex(vertices.size(), id, 0, List.of())
              : new Vertex(vertices.size(), id, lineage.commitTime(), lineage.parents());
      vertices.put(id, vertex);
      vertex.queued = true;
      frontier.add(vertex);
      unsettled++;
    }
    return vertex;
  }

  /** Sets bits on a commit and on those of its ancestors that the walk has already passed. */
  private void mark(Vertex start, long bits) {
    if ((start.below | bits) == start.below) {
      return;
    }
    var waiting = new ArrayDeque<Vertex>(2);
    for (Vertex vertex = start; vertex != null; vertex = waiting.poll()) {
      if ((vertex.below | bits) != vertex.below) {
        vertex.below |= bits;
        unsettled -= vertex.queued && vertex.below == belowAll ? 1 : 0;
        Collections.addAll(waiting, vertex.parents);
      }
    }
  }
}
