package dev.linelore.internal.forge.http;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * How much longer one question may wait for its forge. Waiting uses it up and each answer earns a
 * little back, so a sound forge can answer any number of requests while a slow one is soon given
 * up.
 */
public final class TimeBudget {
  private static final int ANSWERS_TO_REFILL = 12;

  private final long full;
  private long left;
  private long deadline;
  private boolean requested;

  public TimeBudget(Duration full) {
    this.full = full.toNanos();
    this.left = this.full;
  }

  /** Starts the clock. */
  public synchronized void resume() {
    deadline = System.nanoTime() + left;
    requested = false;
  }

  /** Stops the clock: time spent on other work is not the forge's. */
  public synchronized void pause() {
    left = deadline - System.nanoTime();
  }

  /** Moves the deadline back for some answers, while the clock runs. */
  public synchronized void extend(int answers) {
    long now = System.nanoTime();
    long extension = full / ANSWERS_TO_REFILL * Math.min(answers, ANSWERS_TO_REFILL);
    deadline = now + Math.min(full, deadline - now + extension);
  }

  /** Notes a request. Where one answer takes several, as for pages, each but the last earns now. */
  synchronized void noteRequest() {
    extend(requested ? 1 : 0);
    requested = true;
  }

  /** Returns the time to the deadline, while the clock runs; negative once it has passed. */
  public synchronized long millisLeft() {
    return TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime());
  }
}
