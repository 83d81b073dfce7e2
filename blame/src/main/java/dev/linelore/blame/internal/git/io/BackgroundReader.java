package dev.linelore.blame.internal.git.io;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads on another core, until it is closed, what the caller is about to need. It only fills
 * caches, so no answer depends on how far it gets.
 */
public final class BackgroundReader implements AutoCloseable {
  private @Nullable Thread thread;
  private volatile boolean closed;

  /** A small piece of the work. */
  public interface Step {
    /** Does one piece, and returns whether there is more. */
    boolean next() throws IOException;
  }

  private BackgroundReader() {}

  /** Returns one that does nothing. */
  public static BackgroundReader idle() {
    return new BackgroundReader();
  }

  public static BackgroundReader doing(Step step) {
    var core = new BackgroundReader();
    if (Runtime.getRuntime().availableProcessors() > 1) {
      core.thread = new Thread(() -> core.repeat(step), "linelore-read-ahead");
      core.thread.setDaemon(true);
      core.thread.start();
    }
    return core;
  }

  /** Waits for the current step, since the caller may then close the repository. */
  @Override
  public void close() {
    closed = true;
    try {
      if (thread != null) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void repeat(Step step) {
    try {
      for (boolean more = true; more && !closed; ) {
        more = step.next();
      }
    } catch (IOException | RuntimeException | OutOfMemoryError | InternalError failure) {
      // The caller meets the same, and reports it, if it needs that object.
    }
  }
}
