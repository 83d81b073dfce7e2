package dev.linelore.blame.internal.git.io;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps the values used last, up to a total size. Thread-safe. */
public final class BoundedCache<K, V> {
  private static final int BYTES_PER_ENTRY = 200;
  private static final int LARGE_HEAP_MEGABYTES = 512;

  private final Map<K, Sized<V>> entries = new LinkedHashMap<>(64, 0.75f, true);
  private final long capacity;
  private long used;

  /** Makes a cache of so many megabytes, or of proportionally fewer in a heap under 512 MB. */
  public BoundedCache(int megabytes) {
    capacity =
        megabytes * Math.min(1L << 20, Runtime.getRuntime().maxMemory() / LARGE_HEAP_MEGABYTES);
  }

  public synchronized @Nullable V get(K key) {
    Sized<V> entry = entries.get(key);
    return entry == null ? null : entry.value;
  }

  /** Keeps a value of about so many bytes, unless it would push out most of the others. */
  public synchronized void put(K key, V value, long bytes) {
    if (bytes > capacity / 2) {
      return;
    }
    var entry = new Sized<>(value, bytes + BYTES_PER_ENTRY);
    Sized<V> replaced = entries.put(key, entry);
    used += entry.bytes - (replaced == null ? 0 : replaced.bytes);
    for (Iterator<Sized<V>> oldest = entries.values().iterator(); used > capacity; ) {
      used -= oldest.next().bytes;
      oldest.remove();
    }
  }

  public synchronized void clear() {
    entries.clear();
    used = 0;
  }

  private record Sized<V>(V value, long bytes) {}
}
