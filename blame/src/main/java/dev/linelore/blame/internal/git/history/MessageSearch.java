package dev.linelore.blame.internal.git.history;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.linelore.api.CommitId;
import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.io.ObjectIds;
import dev.linelore.blame.internal.git.objects.CommitText;
import dev.linelore.blame.internal.git.objects.ObjectStore;
import dev.linelore.blame.internal.git.objects.RepositoryStore;
import dev.linelore.blame.internal.git.objects.content.ContentReader;
import dev.linelore.internal.backend.QueryContext;
import java.io.IOException;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/** Reads the messages of some commits' ancestors on two threads, back to a time. For one use. */
public final class MessageSearch {
  private static final long IDLE_NANOS = 200_000;

  private final RepositoryStore store;
  private final QueryContext query;
  private final long since;
  private final Predicate<String> wanted;
  private final Set<ObjectId> seen = ConcurrentHashMap.newKeySet();
  private final Set<CommitId> found = ConcurrentHashMap.newKeySet();
  private final Queue<ObjectId> waiting = new ConcurrentLinkedQueue<>();
  private final AtomicInteger unfinished = new AtomicInteger();
  private volatile boolean failed;

  public MessageSearch(
      RepositoryStore store, QueryContext query, long since, Predicate<String> wanted) {
    this.store = store;
    this.query = query;
    this.since = since;
    this.wanted = wanted;
  }

  public Set<CommitId> from(List<CommitId> tips) {
    tips.forEach(tip -> add(ContentReader.idOf(tip)));
    CompletableFuture<Void> helper = CompletableFuture.runAsync(this::work);
    work();
    try {
      helper.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    return found;
  }

  private void add(ObjectId commit) {
    if (seen.add(commit)) {
      unfinished.incrementAndGet();
      waiting.add(commit);
    }
  }

  private void work() {
    try {
      for (int steps = 1; unfinished.get() > 0 && !failed; steps++) {
        ObjectId next = waiting.poll();
        if (next == null) {
          LockSupport.parkNanos(IDLE_NANOS);
        } else {
          read(next);
          unfinished.decrementAndGet();
        }
        if (steps % 1024 == 0) {
          query.progress("reading later commits", seen.size(), 0);
        }
      }
    } catch (IOException e) {
      throw GitFiles.unreadable(e);
    } finally {
      if (unfinished.get() > 0) {
        failed = true;
      }
    }
  }

  private void read(ObjectId commit) throws IOException {
    // In this order, the header comes from the text that was just kept.
    byte[] text = store.commitText(commit);
    ObjectStore.Header header = store.findHeader(commit);
    if (text != null && header != null && header.commitTime() >= since) {
      header.parents().forEach(this::add);
      int start = CommitText.messageStart(text);
      if (wanted.test(new String(text, start, text.length - start, ISO_8859_1))) {
        found.add(ObjectIds.commitId(commit));
      }
    }
  }
}
