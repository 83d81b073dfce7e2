package dev.linelore.spi;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A section of the cache. Thread-safe. It never fails: any entry may be gone at any time, and with
 * the cache off all are. It is scoped to one repository and remote.
 */
public interface Store {
  /** Returns the entries that exist for these keys. */
  Map<String, byte[]> getAll(Collection<String> keys);

  /** Returns the entry for a key. */
  default Optional<byte[]> get(String key) {
    return Optional.ofNullable(getAll(List.of(key)).get(key));
  }

  /** Keeps a value, which must not be changed afterwards. */
  void put(String key, byte[] value);
}
