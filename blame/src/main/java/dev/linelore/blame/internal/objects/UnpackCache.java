package dev.linelore.blame.internal.objects;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jgit.lib.ObjectLoader;
import org.jspecify.annotations.Nullable;

/**
 * The objects most recently unpacked, which are the likely bases of the next deltas. One serves
 * every open repository, so that their number does not decide the memory used. Thread-safe.
 */
public final class UnpackCache implements AutoCloseable {
  private static final long LARGEST_CAPACITY = 96 << 20;
  private static final int SHARE_OF_HEAP = 8;
  private static final int ENTRY_OVERHEAD = 112;
  private static final int OFFSET_BITS = 40;

  private final long capacity =
      Math.min(LARGEST_CAPACITY, Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP);
  private final Map<Long, ObjectLoader> objects = new LinkedHashMap<>(1024, 0.75f, true);
  private final Inflaters inflaters = new Inflaters();
  private long used;
  private long packs;

  Inflaters inflaters() {
    return inflaters;
  }

  /** Returns a number to which a pack adds its offsets to make keys that no other pack has. */
  synchronized long newKeyBase() {
    return packs++ << OFFSET_BITS;
  }

  synchronized @Nullable ObjectLoader get(long key) {
    return objects.get(key);
  }

  synchronized void put(long key, ObjectLoader object) {
    if (object.getSize() > capacity / 4 || objects.putIfAbsent(key, object) != null) {
      return;
    }
    used += object.getSize() + ENTRY_OVERHEAD;
    while (used > capacity) {
      Iterator<ObjectLoader> eldest = objects.values().iterator();
      used -= eldest.next().getSize() + ENTRY_OVERHEAD;
      eldest.remove();
    }
  }

  @Override
  public synchronized void close() {
    objects.clear();
    used = 0;
    inflaters.close();
  }
}
