package dev.linelore.blame.internal.git.objects;

import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.storage.CommitGraph;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The commits read so far from a history of one {@link HistoryOverrides}. Thread-safe. */
final class CommitCache {
  private static final int SHARE_OF_HEAP = 16;
  private static final long LARGEST_TEXT_BUDGET = 48 << 20;

  private final String shapeVersion;
  private final Map<ObjectId, CommitGraph.Entry> entries = new ConcurrentHashMap<>(4096);
  private final Map<ObjectId, byte[]> texts = new ConcurrentHashMap<>(4096);
  private final AtomicLong textBudget =
      new AtomicLong(
          Math.min(LARGEST_TEXT_BUDGET, Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP));

  private final AtomicBoolean readAhead = new AtomicBoolean();

  CommitCache(String shapeVersion) {
    this.shapeVersion = shapeVersion;
  }

  boolean fits(HistoryOverrides overrides) {
    return shapeVersion.equals(overrides.version());
  }

  /** Returns true once: a later question finds most of what it needs here. */
  boolean claimReadAhead() {
    return !readAhead.getAndSet(true);
  }

  CommitGraph.@Nullable Entry entry(ObjectId id) {
    return entries.get(id);
  }

  void keepEntry(ObjectId id, CommitGraph.Entry entry) {
    entries.put(id, entry);
  }

  byte @Nullable [] text(ObjectId id) {
    return texts.get(id);
  }

  /** Keeps the texts that are read first: walks start at the tips, where most questions end. */
  void keepText(ObjectId id, byte[] text) {
    if (textBudget.get() >= text.length && texts.putIfAbsent(id, text) == null) {
      textBudget.addAndGet(-text.length);
    }
  }
}
