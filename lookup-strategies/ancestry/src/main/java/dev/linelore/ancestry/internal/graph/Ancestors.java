package dev.linelore.ancestry.internal.graph;

import dev.linelore.api.CommitId;
import dev.linelore.spi.History;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/** The commits that some tips reach, read only as far back as is asked. Not thread-safe. */
public final class Ancestors {
  /** A parent's clock may have been this far behind its child's. */
  private static final long CLOCK_SLACK_SECONDS = 7 * 24 * 60 * 60;

  private final History history;
  private final Set<CommitId> seen = new HashSet<>();
  private final PriorityQueue<History.Lineage> unread =
      new PriorityQueue<>((a, b) -> Long.compare(b.commitTime(), a.commitTime()));

  public Ancestors(History history, List<CommitId> tips) {
    this.history = history;
    tips.forEach(this::enqueue);
  }

  public boolean contains(CommitId commit) {
    long oldest =
        history.lineage(commit).map(History.Lineage::commitTime).orElse(0L) - CLOCK_SLACK_SECONDS;
    while (!seen.contains(commit) && !unread.isEmpty() && unread.element().commitTime() >= oldest) {
      unread.remove().parents().forEach(this::enqueue);
    }
    return seen.contains(commit);
  }

  private void enqueue(CommitId id) {
    if (seen.add(id)) {
      history.lineage(id).ifPresent(unread::add);
    }
  }
}
