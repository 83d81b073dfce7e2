package dev.linelore.cacheh2.internal;

import dev.linelore.spi.CacheKey;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.type.ByteArrayDataType;
import org.h2.mvstore.type.StringDataType;

/**
 * The entries of an open file. H2 reads a page at a time, so large values have a map of their own,
 * where looking for a small one never loads them.
 */
final class CacheEntries {
  private static final int COMMITS_BEFORE_REWRITE = 200;
  private static final long MOST_UNUSED_BYTES = 8 << 20;
  private static final int COPY_BUFFER = 8 << 20;
  private static final int OVERHEAD_PER_ENTRY = 24;

  private final MVStore store;
  private final MVMap<String, byte[]> envelopes;

  CacheEntries(MVStore store) {
    this.store = store;
    this.envelopes = map("envelopes");
  }

  private MVMap<String, byte[]> map(String name) {
    return store.openMap(
        name,
        new MVMap.Builder<String, byte[]>()
            .keyType(StringDataType.INSTANCE)
            .valueType(ByteArrayDataType.INSTANCE));
  }

  private MVMap<String, byte[]> largeValues() {
    return map("large");
  }

  /** The length in front keeps any section apart from any name. */
  private static String encode(CacheKey key) {
    return key.section().length() + ":" + key.section() + key.name();
  }

  private static String sectionOf(String key) {
    int start = key.indexOf(':') + 1;
    return key.substring(start, start + Integer.parseInt(key, 0, start - 1, 10));
  }

  Map<CacheKey, byte[]> getAll(Collection<CacheKey> keys) {
    Map<CacheKey, byte[]> found = new HashMap<>();
    for (CacheKey key : keys) {
      String encoded = encode(key);
      byte[] envelope = envelopes.get(encoded);
      if (envelope != null) {
        found.put(key, open(encoded, new EntryRecord(envelope)));
      }
    }
    return found;
  }

  private byte[] open(String key, EntryRecord envelope) {
    byte[] value = envelope.enclosesValue() ? envelope.enclosed() : largeValues().get(key);
    if (value == null || !envelope.matches(key, value)) {
      throw new IllegalStateException("an entry does not match its checksum");
    }
    return value;
  }

  void putAll(Map<CacheKey, byte[]> entries, long now) {
    for (Map.Entry<CacheKey, byte[]> entry : entries.entrySet()) {
      put(encode(entry.getKey()), entry.getValue(), now);
    }
    store.commit();
  }

  private void put(String key, byte[] value, long written) {
    EntryRecord envelope = EntryRecord.of(key, value, written);
    byte[] earlier = envelopes.put(key, envelope.bytes());
    if (!envelope.enclosesValue()) {
      largeValues().put(key, value);
    } else if (earlier != null && !new EntryRecord(earlier).enclosesValue()) {
      largeValues().remove(key);
    }
  }

  Map<String, Long> countBySection() {
    Map<String, Long> counts = new HashMap<>();
    for (String key : envelopes.keySet()) {
      counts.merge(sectionOf(key), 1L, Long::sum);
    }
    return counts;
  }

  /** Returns whether it has grown slow to open, as each commit makes it, or is mostly waste. */
  boolean needsCompaction() {
    FileStore<?> disk = store.getFileStore();
    long live = disk.size() * disk.getFillRate() / 100 * disk.getChunksFillRate() / 100;
    return store.getCurrentVersion() >= COMMITS_BEFORE_REWRITE
        || disk.size() - live > Math.max(live, MOST_UNUSED_BYTES);
  }

  /** Copies the most recently written entries that fit in so many bytes. */
  void copyNewestTo(CacheEntries target, long budget) {
    NavigableMap<Long, Long> budgets = budgetsByTime(budget);
    for (Map.Entry<String, byte[]> entry : envelopes.entrySet()) {
      String key = entry.getKey();
      EntryRecord envelope = new EntryRecord(entry.getValue());
      long left = budgets.getOrDefault(envelope.written(), 0L) - size(key, envelope);
      if (left >= 0) {
        budgets.put(envelope.written(), left);
        target.put(key, open(key, envelope), envelope.written());
      }
      if (target.store.getUnsavedMemory() > COPY_BUFFER) {
        target.store.commit();
      }
    }
  }

  /** Shares a budget out among the times of writing, which are far fewer than the keys. */
  private NavigableMap<Long, Long> budgetsByTime(long budget) {
    NavigableMap<Long, Long> sizes = new TreeMap<>();
    for (Map.Entry<String, byte[]> entry : envelopes.entrySet()) {
      EntryRecord envelope = new EntryRecord(entry.getValue());
      sizes.merge(envelope.written(), size(entry.getKey(), envelope), Long::sum);
    }
    long left = budget;
    for (Map.Entry<Long, Long> time : sizes.descendingMap().entrySet()) {
      time.setValue(Math.min(time.getValue(), left));
      left -= time.getValue();
    }
    return sizes;
  }

  private static long size(String key, EntryRecord envelope) {
    return (long) OVERHEAD_PER_ENTRY + key.length() + envelope.length();
  }
}
