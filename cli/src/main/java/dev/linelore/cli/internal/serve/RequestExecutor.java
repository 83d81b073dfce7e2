package dev.linelore.cli.internal.serve;

import dev.linelore.api.Monitor;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Threads that answer questions. A question is called off by cancelling its future. */
public final class RequestExecutor implements AutoCloseable {
  /** How long a question that was called off may take to write what it has found to the cache. */
  private static final Duration UNWINDING = Duration.ofSeconds(1);

  private final ExecutorService threads;
  private volatile boolean closed;

  public RequestExecutor(String name, int count) {
    threads = Executors.newFixedThreadPool(count, work -> daemon(name, work));
  }

  /** Returns a thread, not yet started, that does not keep the process alive. */
  public static Thread daemon(String name, Runnable work) {
    var thread = new Thread(work, "linelore-" + name);
    thread.setDaemon(true);
    return thread;
  }

  /** Queues a question, which is to hand its monitor to the facade. */
  public <T extends @Nullable Object> CompletableFuture<T> submit(Function<Monitor, T> question) {
    var answer = new CompletableFuture<T>();
    try {
      threads.execute(() -> run(question, answer));
    } catch (RejectedExecutionException ending) {
      answer.cancel(false);
    }
    return answer;
  }

  /** Takes no more questions, and gives those it has this long to finish. */
  public void drain(Duration timeout) {
    threads.shutdown();
    try {
      threads.awaitTermination(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Calls off every question. */
  @Override
  public void close() {
    closed = true;
    drain(UNWINDING);
  }

  private <T extends @Nullable Object> void run(
      Function<Monitor, T> question, CompletableFuture<T> answer) {
    var monitor =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return closed || answer.isCancelled();
          }
        };
    if (monitor.isCancelled()) {
      answer.cancel(false);
      return;
    }
    try {
      answer.complete(question.apply(monitor));
    } catch (RuntimeException | Error e) {
      answer.completeExceptionally(e);
    }
  }
}
