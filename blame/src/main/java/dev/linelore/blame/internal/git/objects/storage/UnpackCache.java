package dev.linelore.blame.internal.git.objects.storage;

import dev.linelore.blame.internal.git.io.BoundedCache;
import org.jspecify.annotations.Nullable;

/**
 * The objects most recently unpacked, which are the likely bases of the next deltas. One serves
 * every open repository, so that their number does not decide the memory used. Thread-safe.
 */
public final class UnpackCache implements AutoCloseable {
  private static final int OFFSET_BITS = 40;

  private final BoundedCache<Long, UnpackedObject> objects = new BoundedCache<>(16);
  private final Inflaters inflaters = new Inflaters();
  private long packs;

  Inflaters inflaters() {
    return inflaters;
  }

  /** Returns a number to which a pack adds its offsets to make keys that no other pack has. */
  synchronized long newKeyBase() {
    return packs++ << OFFSET_BITS;
  }

  @Nullable UnpackedObject get(long key) {
    return objects.get(key);
  }

  void put(long key, UnpackedObject object) {
    objects.put(key, object, object.footprint());
  }

  @Override
  public void close() {
    objects.clear();
    inflaters.close();
  }
}
