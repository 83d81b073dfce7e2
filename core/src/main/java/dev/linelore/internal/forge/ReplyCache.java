package dev.linelore.internal.forge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.internal.cache.format.Packer;
import dev.linelore.internal.cache.format.Unpacker;
import dev.linelore.spi.Store;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** What a forge has said, each until it expires, as one question uses it. Thread-safe. */
final class ReplyCache {
  private static final String VERSION_KEY = "version";
  private static final String BATCHES_KEY = "batches";

  private final Store store;
  private final Clock clock;

  /** Serves this question even when the cache is off. */
  private final Map<String, byte[]> fresh = new HashMap<>();

  private @Nullable Instant earliestExpiry;

  ReplyCache(Store store, Clock clock) {
    this.store = store;
    this.clock = clock;
  }

  Store store() {
    return store;
  }

  /** Returns the replies that have not expired, for subjects given by their keys. */
  synchronized <K, V> Map<K, V> find(ReplyKind<V> kind, Map<String, K> subjects) {
    var entries = new HashMap<>(store.getAll(subjects.keySet()));
    var found = new HashMap<K, V>();
    subjects.forEach(
        (key, subject) -> {
          byte[] entry = fresh.getOrDefault(key, entries.get(key));
          if (entry != null) {
            Unpacker.read(entry, in -> read(kind, in))
                .ifPresent(reply -> found.put(subject, reply));
          }
        });
    return found;
  }

  /** Returns a reply as it is kept, with its expiry. */
  <V> byte[] entryOf(ReplyKind<V> kind, V reply) {
    long expiry = clock.instant().plus(kind.timeToLive().apply(reply)).toEpochMilli();
    var out = new Packer().number(expiry);
    kind.writer().accept(reply, out);
    return out.toBytes();
  }

  /** Replies that are not lasting, since part of one is missing, serve this question alone. */
  synchronized void keep(Map<String, byte[]> entries, boolean lasting) {
    fresh.putAll(entries);
    if (lasting) {
      entries.forEach(store::put);
    }
    remember(VERSION_KEY, Long.toHexString(ThreadLocalRandom.current().nextLong()));
  }

  synchronized Optional<Instant> earliestExpiry() {
    return Optional.ofNullable(earliestExpiry);
  }

  String version() {
    return lookUp(VERSION_KEY);
  }

  /** Returns whether the forge took batches when it was last asked. */
  boolean batches() {
    return Boolean.parseBoolean(lookUp(BATCHES_KEY));
  }

  void noteBatches(boolean batches) {
    remember(BATCHES_KEY, Boolean.toString(batches));
  }

  private <V> Optional<V> read(ReplyKind<V> kind, Unpacker in) {
    Instant expiry = Instant.ofEpochMilli(in.number());
    if (!clock.instant().isBefore(expiry)) {
      return Optional.empty();
    }
    V reply = kind.reader().apply(in);
    if (earliestExpiry == null || expiry.isBefore(earliestExpiry)) {
      earliestExpiry = expiry;
    }
    return Optional.of(reply);
  }

  private synchronized void remember(String key, String value) {
    byte[] bytes = value.getBytes(UTF_8);
    fresh.put(key, bytes);
    store.put(key, bytes);
  }

  private synchronized String lookUp(String key) {
    byte[] bytes = fresh.containsKey(key) ? fresh.get(key) : store.get(key).orElse(null);
    return bytes == null ? "" : new String(bytes, UTF_8);
  }
}
