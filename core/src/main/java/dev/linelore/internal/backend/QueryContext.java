package dev.linelore.internal.backend;

import dev.linelore.api.Options;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One question being answered: its options, and what is to be said beside the answer. Thread-safe.
 */
public final class QueryContext {
  private final Options options;
  private final Thread caller = Thread.currentThread();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final AtomicInteger degradations = new AtomicInteger();
  private @Nullable String fallbackWarning;
  private boolean explained;

  public QueryContext(Options options) {
    this.options = options;
  }

  public Options options() {
    return options;
  }

  /** Adds a warning that casts no doubt on the answer. Repeats are dropped. */
  public synchronized void warn(String message) {
    warnings.add(message);
  }

  /**
   * Warns that work was cut short: by a limit, a timeout, a failure or something missing. Call it
   * each time, also when the cause is only remembered. The cache then keeps no entry that was being
   * worked out meanwhile; whoever keeps results in memory must compare {@link #degradations()}.
   */
  public synchronized void degrade(String message) {
    warn(message);
    explained = true;
    degrade();
  }

  /**
   * As {@link #degrade(String)}, for code too far down to know what the loss means. The first such
   * message is shown, unless the question gives a better one to {@link #degrade(String)}.
   */
  public synchronized void degradeUnlessExplained(String message) {
    if (fallbackWarning == null) {
      fallbackWarning = message;
    }
    degrade();
  }

  /** As {@link #degrade(String)}, where the user has been told or need not be. */
  public void degrade() {
    degradations.incrementAndGet();
  }

  /** Counts the calls to {@link #degrade()}: work is sound if this did not grow during it. */
  public int degradations() {
    return degradations.get();
  }

  public synchronized List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    if (fallbackWarning != null && !explained) {
      all.add(fallbackWarning);
    }
    return List.copyOf(all);
  }

  public void checkCancelled() {
    if (caller.isInterrupted() || options.monitor().isCancelled()) {
      throw new CancellationException("the question was called off");
    }
  }

  public void progress(String task, long done, long total) {
    checkCancelled();
    options.monitor().progress(task, done, total);
  }

  /** Does a step of the work and reports its time. */
  public <T> T step(String description, Supplier<T> work) {
    checkCancelled();
    long start = System.nanoTime();
    T result = work.get();
    options.monitor().step(description, Duration.ofNanos(System.nanoTime() - start));
    return result;
  }
}
