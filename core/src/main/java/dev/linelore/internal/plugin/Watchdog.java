package dev.linelore.internal.plugin;

import dev.linelore.internal.inquiry.Environment;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs providers' code on threads that can be left behind. Code hangs when it goes too long without
 * a heartbeat; waiting for a nested call, which has its own watch, does not count.
 */
final class Watchdog implements AutoCloseable {
  static final String VARIABLE = "LINELORE_PLUGIN_TIMEOUT";

  private static final Duration USUAL_PATIENCE = Duration.ofSeconds(30);
  private static final long TICK_MILLIS = 50;
  private static final ThreadLocal<@Nullable AtomicBoolean> ENCLOSING_PULSE = new ThreadLocal<>();

  private final ExecutorService workers = Executors.newCachedThreadPool(Watchdog::newWorker);
  private final Duration patience;

  Watchdog(Duration patience) {
    this.patience = patience;
  }

  /** Returns how long the user lets a provider be silent. */
  static Duration patience(Environment environment, Consumer<String> warnings) {
    Optional<String> seconds = environment.get(VARIABLE);
    if (seconds.isEmpty()) {
      return USUAL_PATIENCE;
    }
    if (!seconds.get().matches("[1-9][0-9]{0,8}")) {
      warnings.accept(VARIABLE + " must be a number of seconds, not '" + seconds.get() + "'");
      return USUAL_PATIENCE;
    }
    return Duration.ofSeconds(Long.parseLong(seconds.get()));
  }

  private static Thread newWorker(Runnable work) {
    Thread thread = new Thread(work, "linelore-provider");
    thread.setDaemon(true);
    return thread;
  }

  /**
   * Returns the result of work that is handed its heartbeat.
   *
   * @param loader where libraries that the work uses look for their own services
   * @param cancellation throws {@link CancellationException} once the result is no longer wanted
   */
  <T> T run(ClassLoader loader, Runnable cancellation, Function<Runnable, T> work)
      throws ProviderFailure {
    AtomicBoolean pulse = new AtomicBoolean();
    Future<T> result =
        workers.submit(
            () -> {
              Thread.currentThread().setContextClassLoader(loader);
              ENCLOSING_PULSE.set(pulse);
              return Objects.requireNonNull(work.apply(() -> pulse.set(true)), "it returned null");
            });
    try {
      return await(result, pulse, cancellation);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the question was called off");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof CancellationException cancelled) {
        throw cancelled;
      }
      cancellation.run();
      throw ProviderFailure.threw(Objects.requireNonNullElse(e.getCause(), e));
    } finally {
      result.cancel(true);
    }
  }

  /** Counts silence in ticks, not by the clock, so that a suspended process is no hang. */
  private <T> T await(Future<T> result, AtomicBoolean pulse, Runnable cancellation)
      throws InterruptedException, ExecutionException, ProviderFailure {
    AtomicBoolean enclosing = ENCLOSING_PULSE.get();
    long silence = 0;
    while (silence < patience.toMillis()) {
      if (enclosing != null) {
        enclosing.set(true);
      }
      try {
        return result.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillWorking) {
        cancellation.run();
        silence = pulse.getAndSet(false) ? 0 : silence + TICK_MILLIS;
      }
    }
    throw ProviderFailure.hung(patience);
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }
}
