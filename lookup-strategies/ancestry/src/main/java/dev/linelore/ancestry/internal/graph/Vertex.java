package dev.linelore.ancestry.internal.graph;

import dev.linelore.api.CommitId;
import java.util.List;

/** A commit in a {@link Slice}. */
final class Vertex {
  private static final Vertex[] NO_PARENTS = {};

  /** Counts the vertices of its slice from 0. */
  final int index;

  final CommitId id;
  final long time;
  final List<CommitId> parentIds;

  /** Empty until the walk has gone past this commit. */
  Vertex[] parents = NO_PARENTS;

  /** One bit for each sought commit that has this one among its ancestors. */
  long below;

  boolean queued;

  Vertex(int index, CommitId id, long time, List<CommitId> parentIds) {
    this.index = index;
    this.id = id;
    this.time = time;
    this.parentIds = parentIds;
  }
}
