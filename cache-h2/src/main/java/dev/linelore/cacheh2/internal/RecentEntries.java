package dev.linelore.cacheh2.internal;

import dev.linelore.spi.CacheKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The small entries that this process last read from one file or wrote to it, which spare a server
 * opening the file for each question. They hold until anyone else changes it. Thread-safe.
 */
final class RecentEntries {
  private static final int LARGEST_VALUE = 1 << 16;
  private static final int MOST_BYTES = 4 << 20;
  private static final int BYTES_BESIDE_VALUE = 400;

  private final Map<CacheKey, byte[]> entries = new HashMap<>();
  private @Nullable Stamp stamp;
  private long bytes;

  /** Returns the values of all these keys, or nothing if the file must be read. */
  synchronized Optional<Map<CacheKey, byte[]>> lookUp(Stamp now, Collection<CacheKey> keys) {
    if (!now.equals(stamp) || !entries.keySet().containsAll(keys)) {
      return Optional.empty();
    }
    var values = new HashMap<CacheKey, byte[]>();
    for (CacheKey key : keys) {
      values.put(key, Objects.requireNonNull(entries.get(key)).clone());
    }
    return Optional.of(values);
  }

  /** Notes what was read or written, between two stamps that were taken under one lock. */
  synchronized void note(Stamp before, Stamp after, Map<CacheKey, byte[]> values) {
    if (!before.equals(stamp) || !after.isSameFileAs(before)) {
      forget();
    }
    stamp = after;
    for (Map.Entry<CacheKey, byte[]> entry : values.entrySet()) {
      byte[] value = entry.getValue();
      if (value.length > LARGEST_VALUE) {
        entries.remove(entry.getKey());
        continue;
      }
      if (bytes > MOST_BYTES) {
        forget();
      }
      entries.put(entry.getKey(), value.clone());
      bytes += value.length + BYTES_BESIDE_VALUE;
    }
  }

  private void forget() {
    entries.clear();
    bytes = 0;
  }

  /** One state of a file. Each write makes a file longer, or replaces it. */
  record Stamp(Path file, @Nullable Object identity, long size, @Nullable FileTime time) {
    static Stamp of(Path file) throws IOException {
      try {
        BasicFileAttributes seen = Files.readAttributes(file, BasicFileAttributes.class);
        return new Stamp(file, seen.fileKey(), seen.size(), seen.lastModifiedTime());
      } catch (NoSuchFileException absent) {
        return new Stamp(file, null, 0, null);
      }
    }

    /** Not the generated one, whose bootstrap would cost each short run some milliseconds. */
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Stamp that
          && isSameFileAs(that)
          && size == that.size
          && Objects.equals(time, that.time);
    }

    @Override
    public int hashCode() {
      return Objects.hash(file, size);
    }

    private boolean isSameFileAs(Stamp other) {
      return file.equals(other.file) && Objects.equals(identity, other.identity);
    }
  }
}
