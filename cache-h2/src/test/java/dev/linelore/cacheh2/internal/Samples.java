package dev.linelore.cacheh2.internal;

import dev.linelore.spi.CacheKey;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Entries whose values follow from their keys, so that any process can check any of them. */
final class Samples {
  static final Path SHOP = Path.of("shop.git");

  private Samples() {}

  /** Returns so many keys with this prefix. Every tenth has a value too large for its envelope. */
  static List<CacheKey> keys(String prefix, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> CacheKey.of(i % 10 == 9 ? "index" : "answers", prefix + i))
        .toList();
  }

  static byte[] value(CacheKey key) {
    byte[] value = new byte[key.section().equals("index") ? 5000 : 60];
    new Random(key.name().hashCode()).nextBytes(value);
    return value;
  }

  static Map<CacheKey, byte[]> entries(List<CacheKey> keys) {
    return keys.stream().collect(Collectors.toMap(key -> key, Samples::value));
  }

  static boolean areRight(Map<CacheKey, byte[]> entries) {
    return entries.entrySet().stream()
        .allMatch(entry -> Arrays.equals(entry.getValue(), value(entry.getKey())));
  }
}
