package dev.linelore.ancestry.internal.graph;

import dev.linelore.api.CommitId;
import dev.linelore.spi.History;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A branch's own line of commits, from its tip at position 0 back to the root. It is read only as
 * far as is asked. Not thread-safe.
 */
public final class FirstParents {
  private final History history;
  private final List<CommitId> ids = new ArrayList<>();
  private final Map<CommitId, Integer> positions = new HashMap<>();
  private boolean ended;

  /** Continues a line whose first commits are known. There is at least one. */
  public FirstParents(History history, List<CommitId> start) {
    this.history = history;
    start.forEach(this::append);
  }

  /** Returns the commit at a position, or nothing beyond the root. */
  public Optional<CommitId> at(int position) {
    while (position >= ids.size() && !ended) {
      List<CommitId> parents =
          history.lineage(ids.get(ids.size() - 1)).map(History.Lineage::parents).orElse(List.of());
      ended = parents.isEmpty() || !append(parents.get(0));
    }
    return position < ids.size() ? Optional.of(ids.get(position)) : Optional.empty();
  }

  /** Returns a commit's position, if it is among those read so far. */
  public Optional<Integer> positionOf(CommitId commit) {
    return Optional.ofNullable(positions.get(commit));
  }

  /** Returns a commit's position if it is on the line, else where the line stood at its time. */
  public int positionNear(CommitId commit) {
    long time = timeOf(commit);
    int position = 0;
    while (!positions.containsKey(commit)
        && at(position + 1).isPresent()
        && timeOf(ids.get(position)) > time) {
      position++;
    }
    return positions.getOrDefault(commit, position);
  }

  private long timeOf(CommitId commit) {
    return history.lineage(commit).map(History.Lineage::commitTime).orElse(0L);
  }

  private boolean append(CommitId id) {
    return positions.putIfAbsent(id, ids.size()) == null && ids.add(id);
  }
}
