package com.example.cache;

import dev.linelore.api.CacheReport;
import dev.linelore.spi.Cache;
import dev.linelore.spi.CacheContext;
import dev.linelore.spi.CacheKey;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps entries for as long as the process lives, for a server that may write nothing to disk. */
public final class MemoryCache implements Cache {
  private static final int MOST_ENTRIES = 100_000;
  private static final Map<Key, byte[]> ENTRIES = new ConcurrentHashMap<>();

  private record Key(Path folder, Path repository, CacheKey key) {
    boolean isIn(CacheContext context, Optional<Path> scope) {
      return folder.equals(context.folder()) && scope.map(repository::equals).orElse(true);
    }
  }

  private record Report(
      Path folder, List<Path> files, long bytes, Map<String, Long> entries, List<String> warnings)
      implements CacheReport {}

  @Override
  public String id() {
    return "memory";
  }

  @Override
  public Map<CacheKey, byte[]> read(
      CacheContext context, Path repository, Collection<CacheKey> keys) {
    Map<CacheKey, byte[]> found = new HashMap<>();
    for (CacheKey key : keys) {
      byte[] value = ENTRIES.get(new Key(context.folder(), repository, key));
      if (value != null) {
        found.put(key, value);
      }
    }
    return found;
  }

  /** A cache may lose any entry at any time, so the simplest bound will do. */
  @Override
  public void write(CacheContext context, Path repository, Map<CacheKey, byte[]> entries) {
    if (ENTRIES.size() > MOST_ENTRIES) {
      ENTRIES.clear();
    }
    entries.forEach((key, value) -> ENTRIES.put(new Key(context.folder(), repository, key), value));
  }

  @Override
  public CacheReport stats(CacheContext context, Optional<Path> repository) {
    Map<String, Long> sections = new HashMap<>();
    for (Key key : ENTRIES.keySet()) {
      if (key.isIn(context, repository)) {
        sections.merge(key.key().section(), 1L, Long::sum);
      }
    }
    return new Report(context.folder(), List.of(), 0, sections, List.of());
  }

  @Override
  public CacheReport clear(CacheContext context, Optional<Path> repository) {
    CacheReport held = stats(context, repository);
    ENTRIES.keySet().removeIf(key -> key.isIn(context, repository));
    return held;
  }
}
