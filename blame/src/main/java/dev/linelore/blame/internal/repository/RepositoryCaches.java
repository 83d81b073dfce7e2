package dev.linelore.blame.internal.repository;

import dev.linelore.blame.internal.git.objects.SharedObjects;
import dev.linelore.blame.internal.tracking.TrackingCache;
import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/** What is kept of a repository between questions. Thread-safe. */
final class RepositoryCaches {
  private final SharedObjects objects;

  /** Soft, because each is sized as if its repository were the only one open. */
  private SoftReference<@Nullable TrackingCache> tracking = new SoftReference<>(null);

  RepositoryCaches(SharedObjects objects) {
    this.objects = objects;
  }

  SharedObjects objects() {
    return objects;
  }

  synchronized TrackingCache tracking() {
    TrackingCache memory = tracking.get();
    if (memory == null) {
      memory = new TrackingCache();
      tracking = new SoftReference<>(memory);
    }
    return memory;
  }
}
