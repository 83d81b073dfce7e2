package dev.linelore.internal.plugins;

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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs providers' code on threads that can be left behind, so that neither a fault nor a hang is
 * the caller's. Thread-safe.
 */
public final class ProviderExecutor implements AutoCloseable {
  /** How long {@link Job#poll} waits. Time counted in polls leaves out a process's suspension. */
  public static final long POLL_MILLIS = 50;

  private static final ThreadLocal<@Nullable AtomicBoolean> ENCLOSING_ACTIVITY =
      new ThreadLocal<>();

  private final ExecutorService threads =
      Executors.newCachedThreadPool(ProviderExecutor::newThread);

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "linelore-provider");
    thread.setDaemon(true);
    return thread;
  }

  /**
   * Starts work, and hands it its heartbeat.
   *
   * @param loader where libraries that the work uses look for their own services
   */
  public <T> Job<T> start(ClassLoader loader, Function<Runnable, T> work) {
    AtomicBoolean active = new AtomicBoolean();
    Future<T> result =
        threads.submit(
            () -> {
              Thread.currentThread().setContextClassLoader(loader);
              ENCLOSING_ACTIVITY.set(active);
              return Objects.requireNonNull(work.apply(() -> active.set(true)), "it returned null");
            });
    return new Job<>(result, active);
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }

  /** Work that has been started. */
  public static final class Job<T> {
    private final Future<T> result;
    private final AtomicBoolean active;

    private Job(Future<T> result, AtomicBoolean active) {
      this.result = result;
      this.active = active;
    }

    /**
     * Waits a moment for the result. That is a heartbeat of any job that does the waiting, since
     * this one has a watch of its own.
     *
     * @param cancellation throws {@link CancellationException} once the result is no longer wanted
     */
    public Optional<T> poll(Runnable cancellation) throws ProviderFailure {
      AtomicBoolean enclosing = ENCLOSING_ACTIVITY.get();
      if (enclosing != null) {
        enclosing.set(true);
      }
      try {
        return Optional.of(result.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
      } catch (TimeoutException stillWorking) {
        cancellation.run();
        return Optional.empty();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the question was called off");
      } catch (ExecutionException e) {
        if (e.getCause() instanceof CancellationException cancelled) {
          throw cancelled;
        }
        cancellation.run();
        throw ProviderFailure.threw(Objects.requireNonNullElse(e.getCause(), e));
      }
    }

    /** Returns whether there was a heartbeat since this was last asked. */
    boolean hadHeartbeat() {
      return active.getAndSet(false);
    }

    void interrupt() {
      result.cancel(true);
    }
  }
}
