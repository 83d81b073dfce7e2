package dev.linelore.blame.internal.repository;

import dev.linelore.blame.internal.git.objects.HistoryOverrides;
import dev.linelore.blame.internal.git.objects.SharedObjects;
import dev.linelore.blame.internal.tracking.TrackingCache;
import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/** What is kept of a repository between questions. Thread-safe. */
final class RepositoryCaches {
  private final SharedObjects objects;

  /** Soft, because each is sized as if its repository were the only one open. */
  private SoftReference<@Nullable TrackingCache> tracking = new SoftReference<>(null);

  private String overridesVersion = "";

  RepositoryCaches(SharedObjects objects) {
    this.objects = objects;
  }

  SharedObjects objects() {
    return objects;
  }

  /** Starts afresh when the overrides change, since a replaced object keeps its id. */
  synchronized TrackingCache tracking(HistoryOverrides overrides) {
    TrackingCache memory = tracking.get();
    if (memory == null || !overridesVersion.equals(overrides.version())) {
      overridesVersion = overrides.version();
      memory = new TrackingCache();
      tracking = new SoftReference<>(memory);
    }
    return memory;
  }
}
