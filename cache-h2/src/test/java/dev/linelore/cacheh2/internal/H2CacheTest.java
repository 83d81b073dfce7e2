package dev.linelore.cacheh2.internal;

import static dev.linelore.cacheh2.internal.Samples.SHOP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.linelore.api.CacheReport;
import dev.linelore.spi.Cache;
import dev.linelore.spi.CacheKey;
import dev.linelore.testkit.TestCacheContext;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class H2CacheTest {
  private static final List<CacheKey> KEYS = Samples.keys("key ", 20);

  private final Cache cache = new H2Cache();
  private TestCacheContext context;
  private Path file;

  @BeforeEach
  void chooseFolder(@TempDir Path scratch) {
    context = new TestCacheContext(scratch.resolve("cache"));
    file = new CacheFolder(context.folder()).fileOf(SHOP);
  }

  @Test
  void opensAFileOfItsFormatWhole() throws IOException {
    Path kept =
        Files.createDirectories(context.folder().resolve("h2")).resolve("11f676bb0c623bf6.v1.mv");
    try (InputStream fixture = getClass().getResourceAsStream("format-1.mv")) {
      Files.copy(fixture, kept);
    }

    assertThat(cache.read(context, SHOP, KEYS))
        .containsExactlyInAnyOrderEntriesOf(Samples.entries(KEYS));
    assertThat(cache.stats(context, Optional.empty()).entries())
        .containsOnly(entry("answers", 18L), entry("index", 2L));
    assertThat(context.warnings()).isEmpty();
  }

  @Test
  void onlyAppendsAfterTheHeader() throws IOException {
    for (int round = 0; round < 20; round++) {
      write(KEYS);
    }
    // H2 would reuse only space of some age, which it measures from the file's creation.
    try (MVStore store = MVStore.open(file.toString())) {
      store.setReuseSpace(false);
      store.getStoreHeader().put("created", 1L);
    }
    byte[] before = Files.readAllBytes(file);

    for (int round = 0; round < 5; round++) {
      write(KEYS);
    }

    int header = 2 * 4096;
    byte[] after = Arrays.copyOf(Files.readAllBytes(file), before.length);
    assertThat(Arrays.mismatch(before, header, before.length, after, header, after.length))
        .isNegative();
  }

  @Test
  void recallsWhatItWroteWithoutOpeningTheFile() throws IOException {
    cache.write(context, SHOP, Samples.entries(KEYS));
    Path lock = new CacheFolder(context.folder()).lockFile();
    Files.delete(lock);

    cache.read(context, SHOP, KEYS).values().forEach(value -> Arrays.fill(value, (byte) 0));

    assertThat(cache.read(context, SHOP, KEYS)).hasSameSizeAs(KEYS).matches(Samples::areRight);
    assertThat(lock).doesNotExist();
  }

  @Test
  void recallsNothingThatAnotherProcessHasReplaced() throws IOException {
    CacheKey key = KEYS.get(0);
    cache.write(context, SHOP, Map.of(key, new byte[] {1}));
    new H2Cache().write(context, SHOP, Map.of(key, new byte[] {2}));
    assertThat(cache.read(context, SHOP, List.of(key)).get(key)).containsExactly(2);

    new H2Cache().write(context, SHOP, Map.of(key, new byte[] {3}));
    cache.write(context, SHOP, Map.of(KEYS.get(1), new byte[1]));
    assertThat(cache.read(context, SHOP, List.of(key)).get(key)).containsExactly(3);

    cache.write(context, SHOP, Map.of(key, new byte[100_000]));
    assertThat(cache.read(context, SHOP, List.of(key)).get(key)).hasSize(100_000);
  }

  @Test
  void readingWritesNothing() throws IOException {
    write(KEYS);
    byte[] before = Files.readAllBytes(file);

    assertThat(cache.read(context, SHOP, KEYS)).hasSameSizeAs(KEYS);

    assertThat(file).hasBinaryContent(before);
  }

  @Test
  void replacesAFileCutShortAnywhere() throws IOException {
    write(KEYS.subList(0, 10));
    write(KEYS.subList(10, 20));
    byte[] whole = Files.readAllBytes(file);

    for (int length = 0; length < whole.length; length += 1024) {
      Files.write(file, Arrays.copyOf(whole, length));
      var run = new TestCacheContext(context.folder());

      assertThat(cache.read(run, SHOP, KEYS)).as("cut at %d", length).isEmpty();

      assertThat(run.warnings()).singleElement().asString().contains(file.toString(), "damaged");
      assertThat(file).doesNotExist();
    }
  }

  @Test
  void doesNotTakeAFailedReadForDamage() throws IOException {
    write(KEYS);

    assertThatThrownBy(
            () ->
                CacheFile.reading(
                    file,
                    entries -> {
                      Thread.currentThread().interrupt();
                      try {
                        return entries.getAll(KEYS);
                      } finally {
                        assertThat(Thread.interrupted()).isTrue();
                      }
                    }))
        .isInstanceOf(ClosedByInterruptException.class);
  }

  @Test
  void namesTheBackslashThatH2WouldMisread(@TempDir Path scratch) {
    var odd = new TestCacheContext(scratch.resolve("DOMAIN\\user"));

    assertThatThrownBy(() -> cache.write(odd, SHOP, Samples.entries(KEYS)))
        .hasMessageContaining("backslash");
  }

  @Test
  void aWriteReplacesADamagedFile() throws IOException {
    write(KEYS.subList(0, 1));
    Files.writeString(file, "garbage".repeat(2000));

    assertThat(cache.stats(context, Optional.of(SHOP)).warnings())
        .singleElement()
        .asString()
        .contains("damaged");
    write(KEYS);

    assertThat(context.warnings()).singleElement().asString().contains("damaged");
    assertThat(cache.read(context, SHOP, KEYS)).hasSameSizeAs(KEYS);
  }

  @Test
  void neverServesAChangedByte() throws IOException {
    write(KEYS);
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(5);

    for (int round = 0; round < 300; round++) {
      byte[] changed = whole.clone();
      int at = random.nextInt(changed.length);
      changed[at] = (byte) (changed[at] ^ (1 + random.nextInt(255)));
      Files.write(file, changed);

      assertThat(new H2Cache().read(context, SHOP, KEYS))
          .as("byte %d", at)
          .matches(Samples::areRight);
    }
    assertThat(context.warnings()).isNotEmpty();
  }

  @Test
  void leavesANewerFormatAlone() throws IOException {
    Files.createDirectories(file.getParent());
    Path newer = Files.writeString(Path.of(file.toString().replace(".v1.", ".v2.")), "later");

    write(KEYS);
    write(KEYS);
    CacheReport cleared = cache.clear(context, Optional.empty());

    assertThat(context.warnings()).singleElement().asString().contains("newer");
    assertThat(cleared.files()).containsExactly(file);
    assertThat(cleared.warnings()).singleElement().asString().contains(newer.toString());
    assertThat(newer).hasContent("later");
  }

  @Test
  void saysWhenItsFolderCannotBeMade() throws IOException {
    Files.writeString(context.folder(), "a file");

    assertThat(cache.read(context, SHOP, KEYS)).isEmpty();
    assertThatThrownBy(() -> write(KEYS)).isInstanceOf(IOException.class);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void isPrivateToItsUser() throws IOException {
    write(KEYS);

    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file.getParent())))
        .isEqualTo("rwx------");
  }

  @Test
  void keepsEveryEntryAsItRewritesAWornFile() throws IOException {
    List<CacheKey> keys = Samples.keys("key ", 250);
    long largest = 0;

    for (CacheKey key : keys) {
      write(List.of(key));
      largest = Math.max(largest, Files.size(file));
    }

    assertThat(Files.size(file)).isLessThan(largest);
    assertThat(cache.read(context, SHOP, keys)).hasSameSizeAs(keys).matches(Samples::areRight);
  }

  @Test
  void winsBackTheSpaceOfAReplacedIndex() throws IOException {
    for (int round = 0; round < 12; round++) {
      cache.write(context, SHOP, Map.of(KEYS.get(0), new byte[2 << 20]));

      assertThat(Files.size(file)).isLessThan(13 << 20);
    }
  }

  @Test
  void dropsTheOldestEntriesOfAFullFile() throws IOException {
    context.set("linelore.h2.maxMegabytes", "1");

    for (int round = 0; round < 40; round++) {
      List<CacheKey> latest = Samples.keys(round + " ", 20);
      write(latest);

      assertThat(Files.size(file)).isLessThanOrEqualTo(256 << 10);
      assertThat(cache.read(context, SHOP, latest)).hasSameSizeAs(latest);
    }
    assertThat(cache.read(context, SHOP, Samples.keys("0 ", 20))).isEmpty();
    assertThat(context.warnings()).isEmpty();
  }

  @Test
  void dropsTheRepositoriesWrittenLongestAgo() throws IOException {
    context.set("linelore.h2.maxMegabytes", "1");
    CacheFolder folder = new CacheFolder(context.folder());

    for (int i = 0; i < 12; i++) {
      cache.write(context, Path.of("repo" + i), Map.of(KEYS.get(0), new byte[100_000]));
      Files.setLastModifiedTime(
          folder.fileOf(Path.of("repo" + i)), FileTime.fromMillis(i * 60_000L));
    }

    assertThat(cache.stats(context, Optional.empty()).bytes()).isLessThanOrEqualTo(1 << 20);
    assertThat(folder.fileOf(Path.of("repo0"))).doesNotExist();
    assertThat(folder.fileOf(Path.of("repo6"))).exists();
  }

  @Test
  void turnsAwayAValueThatCouldNeverFit() throws IOException {
    context.set("linelore.h2.maxMegabytes", "1");

    cache.write(context, SHOP, Map.of(KEYS.get(0), new byte[1 << 20], KEYS.get(1), new byte[1]));

    assertThat(cache.read(context, SHOP, KEYS)).containsOnlyKeys(KEYS.get(1));
    assertThat(context.warnings()).singleElement().asString().contains("maxMegabytes");
  }

  @Test
  void warnsOfABoundThatIsNoNumber() throws IOException {
    context.set("linelore.h2.maxMegabytes", "lots");

    write(KEYS);

    assertThat(cache.read(context, SHOP, KEYS)).hasSameSizeAs(KEYS);
    assertThat(context.warnings()).singleElement().asString().contains("'lots'");
  }

  private void write(List<CacheKey> keys) throws IOException {
    new H2Cache().write(context, SHOP, Samples.entries(keys));
  }
}
