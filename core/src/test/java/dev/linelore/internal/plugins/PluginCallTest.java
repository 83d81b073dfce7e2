package dev.linelore.internal.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linelore.api.Monitor;
import dev.linelore.api.Options;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.spi.Strategy;
import dev.linelore.testkit.PluginJar;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginCallTest {
  private static final PluginJar JAR = PluginJar.strategy("reviews", 1, "return Map.of();");

  private final QueryContext query = new QueryContext(Options.defaults());
  private Path jar;
  private Plugins plugins;
  private Strategy strategy;

  @BeforeEach
  void load(@TempDir Path folder) throws IOException {
    jar = JAR.writeTo(folder.resolve("reviews.jar"));
    plugins = Plugins.load(new Environment(Map.of(Watchdog.VARIABLE, "1")), List.of(folder));
    strategy = plugins.strategies().get(0);
  }

  @AfterEach
  void close() {
    plugins.close();
  }

  @Test
  void runsWorkInThePluginsOwnContext() {
    assertThat(
            plugins.call(
                strategy, query, heartbeat -> Thread.currentThread().getContextClassLoader()))
        .contains(strategy.getClass().getClassLoader());
    assertThat(query.degradations()).isZero();
  }

  @Test
  void containsAnErrorAndTriesAgainNextTime() {
    Optional<String> failed =
        plugins.call(
            strategy,
            query,
            heartbeat -> {
              throw new NoSuchMethodError("gone");
            });

    assertThat(failed).isEmpty();
    assertThat(query.degradations()).isOne();
    assertThat(query.warnings())
        .singleElement()
        .asString()
        .contains("strategy reviews", jar.toString(), "gone");
    assertThat(plugins.call(strategy, query, heartbeat -> "fine")).contains("fine");
  }

  @Test
  void treatsNullAsAFailure() {
    assertThat(plugins.<String>call(strategy, query, heartbeat -> null)).isEmpty();
    assertThat(query.warnings()).singleElement().asString().contains("returned null");
  }

  @Test
  void doesNotWaitTwiceForOneThatHung() {
    assertThat(plugins.call(strategy, query, heartbeat -> hang())).isEmpty();
    assertThat(plugins.call(strategy, query, heartbeat -> "recovered")).isEmpty();

    assertThat(query.degradations()).isEqualTo(2);
    assertThat(query.warnings()).singleElement().asString().contains(jar.toString(), "hung");
  }

  @Test
  void aMonitorCallsOffWorkThatNeverLooks() {
    AtomicBoolean started = new AtomicBoolean();
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return started.get();
          }
        };
    QueryContext watched = new QueryContext(Options.builder().monitor(monitor).build());

    assertThatThrownBy(
            () ->
                plugins.call(
                    strategy,
                    watched,
                    heartbeat -> {
                      started.set(true);
                      return hang();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(watched.warnings()).isEmpty();
  }

  @Test
  void cancellationPassesThrough() {
    assertThatThrownBy(
            () ->
                plugins.call(
                    strategy,
                    query,
                    heartbeat -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
  }

  private static String hang() {
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.park();
    }
    return "too late";
  }
}
