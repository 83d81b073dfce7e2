package dev.linelore.cli.internal.serve.lsp;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Where a session stands. Only the thread that reads messages changes its stage. */
final class Lifecycle {
  private final CompletableFuture<Boolean> end = new CompletableFuture<>();
  private Stage stage = Stage.NEW;

  private enum Stage {
    NEW,
    RUNNING,
    SHUT_DOWN
  }

  static ResponseErrorException refusal(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  void start() {
    if (stage != Stage.NEW) {
      throw refusal(ResponseErrorCode.InvalidRequest, "initialize may be sent only once");
    }
    stage = Stage.RUNNING;
  }

  boolean isRunning() {
    return stage == Stage.RUNNING;
  }

  /** Throws the protocol's error for a request that comes too early or too late. */
  void checkRunning() {
    if (stage == Stage.NEW) {
      throw refusal(ResponseErrorCode.ServerNotInitialized, "send initialize first");
    }
    if (stage == Stage.SHUT_DOWN) {
      throw refusal(ResponseErrorCode.InvalidRequest, "only exit may follow shutdown");
    }
  }

  void shutDown() {
    checkRunning();
    stage = Stage.SHUT_DOWN;
  }

  void exit() {
    end.complete(stage == Stage.SHUT_DOWN);
  }

  /** Ends the session because the editor is gone. Any thread may call it. */
  void abandon() {
    end.complete(true);
  }

  /** An editor outside our container has an id that we cannot see; its pipe still tells. */
  void endWith(int editorProcess) {
    Optional<ProcessHandle> process =
        editorProcess > 0 ? ProcessHandle.of(editorProcess) : Optional.empty();
    if (process.isPresent()) {
      Future<?> unused = process.get().onExit().thenRun(this::abandon);
    }
  }

  /** Waits for the end, and returns whether the protocol asks for an exit status of 0. */
  boolean awaitEnd() {
    return end.join();
  }
}
