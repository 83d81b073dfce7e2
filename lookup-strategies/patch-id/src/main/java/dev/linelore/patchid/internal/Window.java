package dev.linelore.patchid.internal;

import dev.linelore.api.CommitId;
import dev.linelore.spi.History;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The commits that are searched: the newest of the default branch, and of the other branches
 * together. What a pull request landed is on a remote's branch, so local ones count only where
 * there is none.
 */
final class Window {
  private final History history;
  private final Set<CommitId> seen = new HashSet<>();
  private final List<Entry> entries = new ArrayList<>();

  private Window(History history) {
    this.history = history;
  }

  /** Returns up to a number of commits from each of the two, without merges, oldest first. */
  static List<Entry> of(History history, int size) {
    var window = new Window(history);
    // By name, since the first call of a record's equals is slow enough to show in a trace.
    Optional<History.Ref> published =
        history
            .defaultBranch()
            .filter(
                branch ->
                    history.remoteBranches().stream()
                        .anyMatch(remote -> remote.name().equals(branch.name())));
    window.take(published.or(history::head).stream().toList(), size);
    window.take(published.isPresent() ? history.remoteBranches() : history.branches(), size);
    window.entries.sort(Comparator.comparingLong(Entry::time));
    return window.entries;
  }

  private void take(List<History.Ref> tips, int size) {
    var waiting = new PriorityQueue<>(Comparator.comparingLong(Entry::time).reversed());
    var queued = new HashSet<CommitId>();
    Consumer<CommitId> enqueue =
        id -> {
          if (!seen.contains(id) && queued.add(id)) {
            history
                .lineage(id)
                .ifPresent(
                    lineage -> waiting.add(new Entry(id, lineage.commitTime(), lineage.parents())));
          }
        };
    tips.forEach(tip -> enqueue.accept(tip.target()));
    int limit = entries.size() + size;
    while (entries.size() < limit && !waiting.isEmpty()) {
      Entry entry = waiting.remove();
      seen.add(entry.id());
      entry.parents().forEach(enqueue);
      if (entry.parents().size() == 1) {
        entries.add(entry);
      }
    }
  }

  record Entry(CommitId id, long time, List<CommitId> parents) {}
}
