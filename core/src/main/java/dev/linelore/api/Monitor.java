package dev.linelore.api;

import java.time.Duration;
import java.util.concurrent.CancellationException;

/** Watches a question being answered, and can call it off. Called from any thread. */
public interface Monitor {
  /** Ignores everything and never cancels. */
  Monitor NONE = new Monitor() {};

  /** Is told that a long task has done this many of its units. A total of 0 is unknown. */
  default void progress(String task, long done, long total) {}

  /** Is told that a step has ended, and how long it took. */
  default void step(String description, Duration time) {}

  /**
   * Returns whether to give up. It is asked often; once it says so, or the asking thread is
   * interrupted, the question ends in a {@link CancellationException}.
   */
  default boolean isCancelled() {
    return false;
  }
}
