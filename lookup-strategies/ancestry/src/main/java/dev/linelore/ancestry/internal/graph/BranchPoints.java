package dev.linelore.ancestry.internal.graph;

import dev.linelore.api.CommitId;
import dev.linelore.spi.History;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds where the side of a merge branched off from the line that it was merged into. */
public final class BranchPoints {
  private final History history;
  private final Map<List<Object>, BranchPoint> known = new HashMap<>();

  public BranchPoints(History history) {
    this.history = history;
  }

  /**
   * Where the first-parent lines of a merge's two ends meet.
   *
   * @param commit nothing if they never do, or if history is cut before they do
   * @param unrelated whether they lead to different roots, as an imported repository's does
   */
  public record BranchPoint(Optional<CommitId> commit, boolean unrelated) {}

  public BranchPoint of(Merge merge) {
    return known.computeIfAbsent(
        List.of(merge.id(), merge.side()),
        key -> {
          List<CommitId> parents = history.lineage(merge.id()).orElseThrow().parents();
          return enqueue(new Line(parents.get(0)), new Line(parents.get(merge.side())));
        });
  }

  private static BranchPoint enqueue(Line target, Line side) {
    while (!target.seen.contains(side.at) && !side.seen.contains(target.at)) {
      if (target.ended() && side.ended()) {
        return new BranchPoint(Optional.empty(), target.isAtRoot() && side.isAtRoot());
      }
      (side.ended() || (!target.ended() && target.time > side.time) ? target : side).step();
    }
    return new BranchPoint(Optional.of(target.seen.contains(side.at) ? side.at : target.at), false);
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
