package dev.linelore.internal.plugins;

import dev.linelore.internal.backend.Environment;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Gives up on providers' code that goes too long without a heartbeat. Waiting for a nested call or
 * for the forge, which have watches of their own, does not count.
 */
final class Watchdog implements AutoCloseable {
  static final String VARIABLE = "LINELORE_PLUGIN_TIMEOUT";

  private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(30);

  private final ProviderExecutor workers = new ProviderExecutor();
  private final Duration timeout;

  Watchdog(Duration timeout) {
    this.timeout = timeout;
  }

  /** Returns how long the user lets a provider be silent. */
  static Duration timeout(Environment environment, Consumer<String> warnings) {
    Optional<String> seconds = environment.get(VARIABLE);
    if (seconds.isEmpty()) {
      return DEFAULT_TIMEOUT;
    }
    if (!seconds.get().matches("[1-9][0-9]{0,8}")) {
      warnings.accept(VARIABLE + " must be a number of seconds, not '" + seconds.get() + "'");
      return DEFAULT_TIMEOUT;
    }
    return Duration.ofSeconds(Long.parseLong(seconds.get()));
  }

  /**
   * Returns the result of work that is handed its heartbeat.
   *
   * @param loader where libraries that the work uses look for their own services
   * @param cancellation throws {@link CancellationException} once the result is no longer wanted
   */
  <T> T run(ClassLoader loader, Runnable cancellation, Function<Runnable, T> work)
      throws ProviderFailure {
    ProviderExecutor.Job<T> job = workers.start(loader, work);
    try {
      long idleTime = 0;
      while (idleTime < timeout.toMillis()) {
        Optional<T> result = job.poll(cancellation);
        if (result.isPresent()) {
          return result.get();
        }
        idleTime = job.hadHeartbeat() ? 0 : idleTime + ProviderExecutor.POLL_MILLIS;
      }
      throw ProviderFailure.hung(timeout);
    } finally {
      job.interrupt();
    }
  }

  @Override
  public void close() {
    workers.close();
  }
}
