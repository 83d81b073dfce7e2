package dev.linelore.cli.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.Monitor;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class RequestExecutorTest {
  private final CompletableFuture<Monitor> started = new CompletableFuture<>();
  private final CompletableFuture<String> finish = new CompletableFuture<>();

  @Test
  void cancellingTellsARunningQuestionAndSkipsAWaitingOne() {
    var ran = new AtomicBoolean();
    try (var workers = new RequestExecutor("test", 1)) {
      CompletableFuture<String> running = workers.submit(this::block);
      workers.submit(monitor -> ran.getAndSet(true)).cancel(true);
      assertThat(started.join().isCancelled()).isFalse();

      running.cancel(true);
      assertThat(started.join().isCancelled()).isTrue();

      finish.complete("");
      assertThat(workers.submit(monitor -> ran.get()).join()).isFalse();
    }
  }

  @Test
  void aQuestionAfterTheEndIsCancelled() {
    var workers = new RequestExecutor("test", 1);
    workers.close();

    assertThat(workers.submit(this::block)).isCancelled();
  }

  private String block(Monitor monitor) {
    started.complete(monitor);
    return finish.join();
  }
}
