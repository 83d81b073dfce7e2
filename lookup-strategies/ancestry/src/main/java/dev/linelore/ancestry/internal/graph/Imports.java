package dev.linelore.ancestry.internal.graph;

import dev.linelore.api.CommitId;
import dev.linelore.spi.History;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells the merges that join in another repository's history, whose numbers are not ours. */
public final class Imports {
  private final History history;
  private final Map<CommitId, Boolean> known = new HashMap<>();

  public Imports(History history) {
    this.history = history;
  }

  /** Returns whether the first-parent lines of a merge's two ends lead to different roots. */
  public boolean isImport(Merge merge) {
    return known.computeIfAbsent(
        merge.id(),
        id -> {
          List<CommitId> parents = history.lineage(id).orElseThrow().parents();
          return neverMeet(new Line(parents.get(0)), new Line(parents.get(merge.side())));
        });
  }

  private static boolean neverMeet(Line target, Line side) {
    while (!target.seen.contains(side.at) && !side.seen.contains(target.at)) {
      if (target.ended() && side.ended()) {
        return target.isAtRoot() && side.isAtRoot();
      }
      (side.ended() || (!target.ended() && target.time > side.time) ? target : side).step();
    }
    return false;
  }

  private final class Line {
    final Set<CommitId> seen = new HashSet<>();
    CommitId at;
    long time;
    List<CommitId> parents = List.of();

    Line(CommitId start) {
      at = start;
      read();
    }

    boolean ended() {
      return parents.isEmpty();
    }

    boolean isAtRoot() {
      return !history.isShallowBoundary(at) && history.lineage(at).isPresent();
    }

    void step() {
      at = parents.get(0);
      read();
    }

    private void read() {
      History.Lineage lineage = history.lineage(at).orElse(null);
      boolean fresh = seen.add(at);
      parents = lineage == null || !fresh ? List.of() : lineage.parents();
      time = lineage == null ? 0 : lineage.commitTime();
    }
  }
}
