package dev.linelore.pullrefs.internal;

import dev.linelore.api.CommitId;
import dev.linelore.spi.History;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commits of some branches by commit time, read only as far back as is asked. */
final class Timeline {
  private final History history;
  private final Set<CommitId> seen = new HashSet<>();
  private final NavigableMap<Long, List<CommitId>> unread = new TreeMap<>();
  private final NavigableMap<Long, List<CommitId>> read = new TreeMap<>();

  Timeline(History history, List<CommitId> tips) {
    this.history = history;
    tips.forEach(this::enqueue);
  }

  /** Returns the commits from one time to another, in epoch seconds. */
  Stream<CommitId> between(long from, long to) {
    readBackTo(from, null);
    return from > to
        ? Stream.empty()
        : read.subMap(from, true, to, true).values().stream().flatMap(List::stream);
  }

  /**
   * Returns whether the branches hold a commit. Only the answer "no" costs all of their history.
   */
  boolean contains(CommitId commit) {
    readBackTo(Long.MIN_VALUE, commit);
    return seen.contains(commit);
  }

  private void readBackTo(long time, @Nullable CommitId sought) {
    while (!unread.isEmpty() && unread.lastKey() >= time && !seen.contains(sought)) {
      Map.Entry<Long, List<CommitId>> newest = unread.pollLastEntry();
      read.computeIfAbsent(newest.getKey(), key -> new ArrayList<>(1)).addAll(newest.getValue());
      newest
          .getValue()
          .forEach(id -> history.lineage(id).orElseThrow().parents().forEach(this::enqueue));
    }
  }

  private void enqueue(CommitId id) {
    if (seen.add(id)) {
      history
          .lineage(id)
          .ifPresent(
              lineage ->
                  unread.computeIfAbsent(lineage.commitTime(), key -> new ArrayList<>(1)).add(id));
    }
  }
}
