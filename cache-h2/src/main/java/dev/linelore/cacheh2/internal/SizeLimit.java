package dev.linelore.cacheh2.internal;

import dev.linelore.spi.CacheContext;
import dev.linelore.spi.CacheKey;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** How many bytes the cache may take in all. */
record SizeLimit(long total) {
  private static final String SETTING = "linelore.h2.maxMegabytes";
  private static final int USUAL_MEGABYTES = 512;

  static SizeLimit of(CacheContext context) {
    Optional<String> setting = context.settings().get(SETTING);
    int megabytes = USUAL_MEGABYTES;
    if (setting.isPresent() && setting.get().matches("[1-9][0-9]{0,8}")) {
      megabytes = Integer.parseInt(setting.get());
    } else if (setting.isPresent()) {
      context.warn(SETTING + " must be a whole number above 0, not '" + setting.get() + "'");
    }
    return new SizeLimit((long) megabytes << 20);
  }

  /** Returns the size at which a repository's file is cut down. */
  long perFile() {
    return total / 4;
  }

  /** Returns the size that it is cut down to, which leaves it room to grow for a while. */
  long afterEviction() {
    return perFile() / 2;
  }

  /** Returns the entries that are small enough to keep, and warns of the others. */
  Map<CacheKey, byte[]> admit(Map<CacheKey, byte[]> entries, CacheContext context) {
    Map<CacheKey, byte[]> admitted = new HashMap<>();
    for (Map.Entry<CacheKey, byte[]> entry : entries.entrySet()) {
      if (entry.getValue().length < afterEviction()) {
        admitted.put(entry.getKey(), entry.getValue());
      } else {
        context.warn(
            "the cache is too small for an entry of "
                + entry.getKey().section()
                + "; raise "
                + SETTING);
      }
    }
    return admitted;
  }
}
