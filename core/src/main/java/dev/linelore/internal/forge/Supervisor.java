package dev.linelore.internal.forge;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.internal.inquiry.Inquiry;
import dev.linelore.spi.PlatformAdapter;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Runs an adapter's code on another thread, so that neither a fault nor a hang is the caller's. */
final class Supervisor implements AutoCloseable {
  private static final long POLL_MILLIS = 50;

  private @Nullable ExecutorService workers;

  /**
   * Returns the result of the work, unless time runs out first. Work that is given up is left to
   * end by itself: an interrupt could close the cache's file under it.
   *
   * @throws LineLoreException if the work fails in any way
   */
  <T> Optional<T> run(
      PlatformAdapter adapter, Callable<T> work, LongSupplier millisLeft, Inquiry inquiry) {
    return await(adapter, start(adapter, work), millisLeft, inquiry);
  }

  <T> Future<T> start(PlatformAdapter adapter, Callable<T> work) {
    return workers()
        .submit(
            () -> {
              Thread.currentThread().setContextClassLoader(adapter.getClass().getClassLoader());
              return Objects.requireNonNull(work.call(), "it returned null");
            });
  }

  /** As {@link #run}, for work that has been started. */
  <T> Optional<T> await(
      PlatformAdapter adapter, Future<T> result, LongSupplier millisLeft, Inquiry inquiry) {
    while (true) {
      try {
        return Optional.of(result.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
      } catch (TimeoutException stillWorking) {
        inquiry.checkCancelled();
        if (millisLeft.getAsLong() < 0) {
          return Optional.empty();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the question was called off");
      } catch (ExecutionException e) {
        inquiry.checkCancelled();
        throw e.getCause() instanceof LineLoreException known
            ? known
            : failure(adapter, "failed (" + e.getCause() + ")");
      }
    }
  }

  static LineLoreException failure(PlatformAdapter adapter, String what) {
    return new LineLoreException(
        ErrorCode.PLUGIN_FAILED,
        "the adapter " + adapter.id() + " " + what,
        "update or remove its jar, which `linelore plugins` names");
  }

  @Override
  public synchronized void close() {
    if (workers != null) {
      workers.shutdownNow();
    }
  }

  private synchronized ExecutorService workers() {
    if (workers == null) {
      workers =
          Executors.newCachedThreadPool(
              work -> {
                var thread = new Thread(work, "linelore-forge");
                thread.setDaemon(true);
                return thread;
              });
    }
    return workers;
  }
}
