package dev.linelore.blame.internal.repository;

import dev.linelore.blame.internal.git.objects.SharedObjects;
import dev.linelore.blame.internal.tracking.TrackingMemory;
import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/** What is kept of a repository between questions. Thread-safe. */
final class KeptRepository {
  private final SharedObjects objects;

  /** Soft, because each is sized as if its repository were the only one open. */
  private SoftReference<@Nullable TrackingMemory> tracking = new SoftReference<>(null);

  KeptRepository(SharedObjects objects) {
    this.objects = objects;
  }

  SharedObjects objects() {
    return objects;
  }

  synchronized TrackingMemory tracking() {
    TrackingMemory memory = tracking.get();
    if (memory == null) {
      memory = new TrackingMemory();
      tracking = new SoftReference<>(memory);
    }
    return memory;
  }
}
