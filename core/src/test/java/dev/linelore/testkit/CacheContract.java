package dev.linelore.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.linelore.api.CacheReport;
import dev.linelore.spi.Cache;
import dev.linelore.spi.CacheKey;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every {@link Cache} must do. Extend it, and name your cache. */
public abstract class CacheContract {
  private static final CacheKey KEY = CacheKey.of("answers", "one");
  private static final CacheKey OTHER_KEY = CacheKey.of("answers", "two");
  private static final byte[] OLD = "old".getBytes(UTF_8);
  private static final byte[] NEW = "new".getBytes(UTF_8);

  private Cache cache;
  private TestCacheContext context;
  private Path shop;
  private Path blog;

  /** Returns the id of the cache, which is found through {@link ServiceLoader}. */
  protected abstract String id();

  /** Gives the cache the settings that it needs. */
  protected void configure(TestCacheContext context) {}

  @BeforeEach
  final void startEmpty(@TempDir Path scratch) {
    cache = load();
    context = new TestCacheContext(scratch.resolve("cache"));
    shop = scratch.resolve("shop/.git");
    blog = scratch.resolve("blog/.git");
    configure(context);
  }

  @AfterEach
  final void warnsOfNothingWhenAllIsWell() {
    assertThat(context.warnings()).isEmpty();
  }

  private Cache load() {
    return ServiceLoader.load(Cache.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(provider -> provider.id().equals(id()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no cache is registered as " + id()));
  }

  @Test
  final void isEmptyAndLeavesNoTraceUntilWritten() throws IOException {
    assertThat(cache.read(context, shop, List.of(KEY))).isEmpty();
    assertThat(cache.stats(context, Optional.empty()).entries()).isEmpty();
    assertThat(cache.clear(context, Optional.of(shop)).files()).isEmpty();
    assertThat(context.folder()).doesNotExist();
  }

  @Test
  final void givesAnotherInstanceTheEntriesAskedFor() throws IOException {
    cache.write(context, shop, Map.of(KEY, OLD, OTHER_KEY, NEW));

    assertThat(load().read(context, shop, List.of(KEY, CacheKey.of("answers", "absent"))))
        .containsOnly(entry(KEY, OLD));
  }

  @Test
  final void replacesAValueOfAnySizeAndKeepsTheRest() throws IOException {
    cache.write(context, shop, Map.of(OTHER_KEY, OLD));
    for (int size : new int[] {0, 3_000_000, 1, 5000, 4096}) {
      byte[] value = new byte[size];
      new Random(size).nextBytes(value);

      cache.write(context, shop, Map.of(KEY, value));

      assertThat(cache.read(context, shop, List.of(KEY)).get(KEY)).isEqualTo(value);
    }
    assertThat(cache.read(context, shop, List.of(OTHER_KEY))).containsOnly(entry(OTHER_KEY, OLD));
  }

  @Test
  final void keepsKeysOfAnyTextApart() throws IOException {
    List<String> texts = List.of("", "a", "A", "aa", "a:", ":a", "a\0", "\0a", "../a", "é\n", "'a");
    Map<CacheKey, byte[]> entries = new HashMap<>();
    for (String section : texts) {
      for (String name : texts) {
        entries.put(CacheKey.of(section, name), new byte[] {(byte) entries.size()});
      }
    }

    cache.write(context, shop, entries);

    assertThat(cache.read(context, shop, entries.keySet()))
        .containsExactlyInAnyOrderEntriesOf(entries);
  }

  @Test
  final void keepsRepositoriesApart() throws IOException {
    cache.write(context, shop, Map.of(KEY, OLD));
    cache.write(context, blog, Map.of(KEY, NEW, OTHER_KEY, NEW));

    assertThat(cache.read(context, shop, List.of(KEY, OTHER_KEY))).containsOnly(entry(KEY, OLD));
  }

  @Test
  final void countsEntriesBySection() throws IOException {
    cache.write(context, shop, Map.of(KEY, OLD, CacheKey.of("index", "all"), OLD));
    cache.write(context, blog, Map.of(KEY, NEW));

    assertThat(cache.stats(context, Optional.of(blog)).entries())
        .containsOnly(entry("answers", 1L));
    assertThat(cache.stats(context, Optional.empty()).entries())
        .containsOnly(entry("answers", 2L), entry("index", 1L));
  }

  @Test
  final void clearsOneRepositoryAndSaysWhatItHeld() throws IOException {
    cache.write(context, shop, Map.of(KEY, OLD));
    cache.write(context, blog, Map.of(KEY, NEW));

    CacheReport cleared = cache.clear(context, Optional.of(shop));

    assertThat(cleared.entries()).containsOnly(entry("answers", 1L));
    assertThat(cleared.files()).noneMatch(Files::exists);
    assertThat(cache.read(context, shop, List.of(KEY))).isEmpty();
    assertThat(cache.read(context, blog, List.of(KEY))).containsOnly(entry(KEY, NEW));
  }

  @Test
  final void clearsEverythingButOthersFiles() throws IOException {
    cache.write(context, shop, Map.of(KEY, OLD));
    cache.write(context, blog, Map.of(KEY, NEW));
    List<Path> foreign;
    try (Stream<Path> all = Files.walk(Files.createDirectories(context.folder()))) {
      foreign = all.filter(Files::isDirectory).map(folder -> folder.resolve("keep.txt")).toList();
    }
    for (Path file : foreign) {
      Files.write(file, OLD);
    }

    cache.clear(context, Optional.empty());

    assertThat(cache.stats(context, Optional.empty()).entries()).isEmpty();
    assertThat(foreign).allMatch(Files::exists);
  }

  @Test
  final void servesManyThreads() {
    List<CacheKey> keys =
        IntStream.range(0, 16).mapToObj(i -> CacheKey.of("answers", "key " + i)).toList();

    List<CompletableFuture<byte[]>> results =
        keys.stream()
            .map(
                key ->
                    CompletableFuture.supplyAsync(
                        () -> writeAndRead(key), work -> new Thread(work).start()))
            .toList();

    assertThat(results)
        .map(result -> new String(result.join(), UTF_8))
        .containsExactlyElementsOf(keys.stream().map(CacheKey::name).toList());
  }

  @Test
  final void worksOnAnInterruptedThreadAndLeavesItSo() {
    Thread.currentThread().interrupt();
    try {
      assertThat(writeAndRead(KEY)).asString(UTF_8).isEqualTo(KEY.name());
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private byte[] writeAndRead(CacheKey key) {
    try {
      cache.write(context, shop, Map.of(key, key.name().getBytes(UTF_8)));
      return cache.read(context, shop, List.of(key)).get(key);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
