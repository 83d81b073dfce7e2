package dev.linelore.cacheh2.internal;

import static dev.linelore.cacheh2.internal.Samples.SHOP;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linelore.spi.Cache;
import dev.linelore.spi.CacheKey;
import dev.linelore.testkit.TestCacheContext;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes share one cache folder. */
class ProcessesTest {
  private final Cache cache = new H2Cache();
  private final List<Process> started = new ArrayList<>();
  private TestCacheContext context;

  @BeforeEach
  void chooseFolder(@TempDir Path scratch) {
    context = new TestCacheContext(scratch);
  }

  @AfterEach
  void endProcesses() {
    started.forEach(process -> process.destroyForcibly().onExit().join());
  }

  @Test
  void sixteenAtOnceLoseNothing() throws IOException, InterruptedException {
    List<CacheKey> written = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      start("user" + i, 2);
      written.addAll(CacheUser.keys("user" + i, 0));
      written.addAll(CacheUser.keys("user" + i, 1));
    }

    for (Process process : started) {
      process.getOutputStream().close();
    }

    for (Process process : started) {
      assertThat(process.inputReader(UTF_8).lines()).containsExactly("0", "1");
      assertThat(process.waitFor()).isZero();
    }

    assertHolds(written);
  }

  /** The next writer starts up while this one is being killed, which halves the time. */
  @Test
  void fiftyKillsLoseNothingThatWasWritten() throws IOException, InterruptedException {
    Random random = new Random(50);
    List<CacheKey> written = new ArrayList<>();
    Process next = start("user0", Integer.MAX_VALUE);

    for (int i = 0; i < 50; i++) {
      Process writer = next;
      next = start("user" + (i + 1), Integer.MAX_VALUE);
      writer.getOutputStream().close();
      BufferedReader rounds = writer.inputReader(UTF_8);
      assertThat(rounds.readLine()).isEqualTo("0");
      LockSupport.parkNanos(random.nextInt(20_000_000));
      writer.toHandle().destroyForcibly();
      writer.waitFor();

      written.addAll(CacheUser.keys("user" + i, 0));
      for (String round : rounds.lines().toList()) {
        written.addAll(CacheUser.keys("user" + i, Integer.parseInt(round)));
      }
      assertHolds(written);
    }
  }

  @Test
  void givesUpOnALockThatIsKeptAndGoesOnOnceItIsFree() throws IOException, InterruptedException {
    List<CacheKey> keys = CacheUser.keys("user", 0);
    new H2Cache().write(context, SHOP, Samples.entries(keys));
    Process holder = start("holder", 0);
    assertThat(holder.inputReader(UTF_8).readLine()).isEqualTo("locked");

    assertThatThrownBy(() -> cache.read(context, SHOP, keys)).hasMessageContaining("locked");

    holder.destroyForcibly().waitFor();
    assertHolds(keys);
  }

  private void assertHolds(List<CacheKey> keys) throws IOException {
    Map<CacheKey, byte[]> found = cache.read(context, SHOP, keys);
    assertThat(context.warnings()).isEmpty();
    assertThat(found.keySet()).isEqualTo(Set.copyOf(keys));
    assertThat(Samples.areRight(found)).isTrue();
  }

  private Process start(String name, int rounds) throws IOException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xint",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                CacheUser.class.getName(),
                context.folder().toString(),
                name,
                Integer.toString(rounds))
            .redirectErrorStream(true)
            .start();
    started.add(process);
    return process;
  }
}
