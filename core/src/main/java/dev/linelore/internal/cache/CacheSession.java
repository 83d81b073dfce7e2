package dev.linelore.internal.cache;

import dev.linelore.api.Options;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.internal.plugins.Plugins;
import dev.linelore.spi.CacheKey;
import dev.linelore.spi.Remote;
import dev.linelore.spi.Store;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One question's use of the cache. Thread-safe. Writes are held back until it is closed, so that
 * the cache is written once; close it before taking the question's warnings.
 *
 * <p>An entry is worked out between the read that missed it and its write. If the question was
 * {@linkplain QueryContext#degrade(String) degraded} in between, the entry may be incomplete. It
 * then serves this question alone, and whatever is worked out from it is incomplete too.
 */
public final class CacheSession implements AutoCloseable {
  private final Plugins plugins;
  private final GitRepository repository;
  private final QueryContext query;
  private final boolean readable;
  private final boolean writable;
  private final Map<CacheKey, Optional<byte[]>> known = new ConcurrentHashMap<>();
  private final Map<CacheKey, byte[]> unwritten = new ConcurrentHashMap<>();

  /** How often the question had degraded when each entry was first asked for. */
  private final Map<CacheKey, Integer> degradationsAtRead = new ConcurrentHashMap<>();

  private final Set<CacheKey> incomplete = ConcurrentHashMap.newKeySet();
  private volatile boolean failed;

  private CacheSession(Plugins plugins, GitRepository repository, QueryContext query) {
    this.plugins = plugins;
    this.repository = repository;
    this.query = query;
    Options options = query.options();
    readable = options.cacheOnly() || !options.noCache();
    writable = !options.cacheOnly() && !options.noCache();
  }

  /** Returns a session that does no I/O until it is used. */
  public static CacheSession open(Plugins plugins, GitRepository repository, QueryContext query) {
    return new CacheSession(plugins, repository, query);
  }

  /** Returns a section of what is kept for the repository and its chosen remote. */
  public Store store(String section) {
    return new Section(section, true);
  }

  /** Returns a section for what a forge said, which holds whatever else fails meanwhile. */
  public Store replyStore(String section) {
    return new Section(section, false);
  }

  private void load(List<CacheKey> keys) {
    if (keys.isEmpty() || !readable || failed) {
      return;
    }
    Optional<Map<CacheKey, byte[]>> found =
        GuardedCache.call(
            plugins,
            context(query),
            "read",
            (cache, context) ->
                Map.copyOf(cache.read(context, repository.location().commonDir(), keys)));
    if (found.isEmpty()) {
      failed = true;
      return;
    }
    for (CacheKey key : keys) {
      known.putIfAbsent(key, Optional.ofNullable(found.get().get(key)));
    }
  }

  private DefaultCacheContext context(QueryContext listener) {
    return DefaultCacheContext.of(repository.configuration(), plugins.environment(), listener);
  }

  /** Writes what was put, even if the question was called off: an index is worth keeping. */
  @Override
  public void close() {
    if (unwritten.isEmpty() || failed) {
      return;
    }
    Map<CacheKey, byte[]> entries = Map.copyOf(unwritten);
    unwritten.clear();
    boolean interrupted = Thread.interrupted();
    QueryContext writing = new QueryContext(Options.defaults());
    try {
      GuardedCache.call(
          plugins,
          context(writing),
          "write",
          (cache, context) -> {
            cache.write(context, repository.location().commonDir(), entries);
            return true;
          });
    } finally {
      for (String warning : writing.warnings()) {
        query.warn(warning);
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private final class Section implements Store {
    private final String section;
    private final boolean derived;

    Section(String section, boolean derived) {
      this.section = section;
      this.derived = derived;
    }

    @Override
    public Map<String, byte[]> getAll(Collection<String> names) {
      Map<String, CacheKey> keys = new LinkedHashMap<>();
      List<CacheKey> unknown = new ArrayList<>();
      String scope = scope();
      for (String name : names) {
        CacheKey key = CacheKey.of(section, scope + name);
        if (keys.put(name, key) == null && !known.containsKey(key)) {
          unknown.add(key);
        }
      }
      load(unknown);
      Map<String, byte[]> values = new LinkedHashMap<>();
      for (Map.Entry<String, CacheKey> key : keys.entrySet()) {
        if (incomplete.contains(key.getValue())) {
          query.degrade();
        }
        degradationsAtRead.putIfAbsent(key.getValue(), query.degradations());
        Optional<byte[]> value = known.getOrDefault(key.getValue(), Optional.empty());
        if (value.isPresent()) {
          values.put(key.getKey(), value.get());
        }
      }
      return values;
    }

    @Override
    public void put(String name, byte[] value) {
      CacheKey key = CacheKey.of(section, scope() + name);
      Optional<byte[]> before = known.put(key, Optional.of(value));
      boolean unchanged = before != null && Arrays.equals(before.orElse(null), value);
      if (derived && query.degradations() != degradationsAtRead.getOrDefault(key, 0)) {
        incomplete.add(key);
      } else if (writable && !unchanged) {
        unwritten.put(key, value);
      }
    }

    /** A remote's name chooses the refs, and its address the forge. */
    private String scope() {
      Optional<Remote> chosen = repository.remote();
      if (chosen.isEmpty()) {
        return "\n";
      }
      Remote remote = chosen.get();
      Optional<URI> origin = remote.webOrigin();
      String server = origin.isPresent() ? origin.get().toString() : remote.host();
      return remote.name() + " " + server + "/" + remote.path() + "\n";
    }
  }
}
