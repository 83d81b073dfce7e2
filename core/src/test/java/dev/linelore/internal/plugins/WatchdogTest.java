package dev.linelore.internal.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.Monitor;
import dev.linelore.api.Options;
import dev.linelore.spi.Forge;
import dev.linelore.testkit.ForgeRig;
import dev.linelore.testkit.MemoryForge;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchdogTest {
  private final Watchdog watchdog = new Watchdog(Duration.ofMillis(400));

  @AfterEach
  void close() {
    watchdog.close();
  }

  @Test
  void aHeartbeatKeepsLongWorkAliveAndItsCallerToo() {
    Function<Runnable, String> longWork =
        heartbeat -> {
          for (int i = 0; i < 30; i++) {
            heartbeat.run();
            LockSupport.parkNanos(20_000_000);
          }
          return "built";
        };

    assertThat(this.<String>watch(heartbeat -> watch(longWork))).isEqualTo("built");
  }

  @Test
  void aWaitForTheForgeIsReportedAndIsNoHang(@TempDir Path home) {
    var reported = new CompletableFuture<String>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(String task, long done, long total) {
            reported.complete(task);
          }
        };
    var slow = new MemoryForge();
    slow.before = question -> reported.join();
    try (var rig = new ForgeRig(home, slow).named().serve(0, "")) {
      Forge forge = rig.session(Options.builder().monitor(monitor).build()).forge().orElseThrow();

      assertThat(this.<String>watch(heartbeat -> forge.currentProject().orElseThrow()))
          .isEqualTo("acme/store");
      assertThat(reported.join()).contains("forge.example");
    }
  }

  private <T> T watch(Function<Runnable, T> work) {
    try {
      return watchdog.run(getClass().getClassLoader(), () -> {}, work);
    } catch (ProviderFailure failure) {
      throw new AssertionError(failure);
    }
  }
}
