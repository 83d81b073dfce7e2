package dev.linelore.blame.internal.git.objects;

import dev.linelore.blame.internal.git.io.BackgroundReader;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.ObjectStore.Header;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/** Reads the ancestors of some commits, newest first, so that the store has them in memory. */
final class CommitPrefetcher implements BackgroundReader.Step {
  private final RepositoryStore store;
  private final Set<ObjectId> seen = new HashSet<>();
  private final Queue<Header> frontier =
      new PriorityQueue<>((a, b) -> Long.compare(b.commitTime(), a.commitTime()));
  private List<ObjectId> unread;

  CommitPrefetcher(RepositoryStore store, List<ObjectId> tips) {
    this.store = store;
    this.unread = tips;
  }

  @Override
  public boolean next() throws IOException {
    for (ObjectId id : unread) {
      Header header = seen.add(id) ? store.findHeader(id) : null;
      if (header != null) {
        frontier.add(header);
      }
    }
    Header newest = frontier.poll();
    unread = newest == null ? List.of() : newest.parents();
    return newest != null;
  }
}
