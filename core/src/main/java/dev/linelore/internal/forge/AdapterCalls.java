package dev.linelore.internal.forge;

import dev.linelore.api.LineLoreException;
import dev.linelore.internal.http.Loan;
import dev.linelore.internal.http.Patience;
import dev.linelore.internal.http.Troubles;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.spi.Remote;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Calls one adapter within the question's patience, and not at all while it is failing. */
final class AdapterCalls {
  private static final Duration LOCAL_LIMIT = Duration.ofSeconds(5);

  /** Lets the client's own timeout, which knows more, come first. */
  private static final long GRACE_MILLIS = 250;

  private final PlatformAdapter adapter;
  private final Loan loan;
  private final Supervisor supervisor;
  private final Outages outages;
  private final String site;
  private volatile boolean down;

  AdapterCalls(PlatformAdapter adapter, Remote remote, Loan loan, Forges.Shared shared) {
    this.adapter = adapter;
    this.loan = loan;
    this.supervisor = shared.supervisor();
    this.outages = shared.outages();
    this.site = adapter.id() + " " + remote.host() + "/" + remote.path();
  }

  /** Returns whether this question found the forge unable to look up pull requests. */
  boolean foundDown() {
    return down;
  }

  /** Runs work that needs no network. */
  <T> T local(Callable<T> work) {
    outages.check(adapter.id());
    long deadline = System.nanoTime() + LOCAL_LIMIT.toNanos();
    return supervisor
        .run(
            adapter,
            work,
            () -> TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime()),
            loan.inquiry())
        .orElseThrow(
            () ->
                outages.begin(
                    adapter.id(), Supervisor.failure(adapter, "hangs"), Outages.LONG_REST));
  }

  /**
   * Runs work that asks the forge, one at a time, as forges advise. A refusal of a detail, such as
   * review threads, stops only further questions on that topic.
   */
  synchronized <K, V> Map<K, V> remote(Topic<?> topic, Callable<Map<K, V>> work) {
    String subject = topic.essential() ? site : site + " " + topic.name();
    try {
      outages.check(site);
    } catch (LineLoreException remembered) {
      down = true;
      throw remembered;
    }
    outages.check(subject);
    Patience patience = loan.patience();
    patience.resume();
    try {
      Map<K, V> answers =
          supervisor
              .run(adapter, work, this::millisLeft, loan.inquiry())
              .orElseThrow(this::tooSlow);
      patience.earn(answers.size());
      return answers;
    } catch (LineLoreException failure) {
      boolean slow = patience.millisLeft() < GRACE_MILLIS;
      down |= slow || topic.essential();
      throw outages.begin(
          slow ? site : subject, failure, slow ? Outages.LONG_REST : Outages.SHORT_REST);
    } finally {
      patience.pause();
    }
  }

  /** Does a piece of work for each subject at the same time. It belongs inside {@link #remote}. */
  <K, T> List<T> together(List<K> subjects, Function<K, T> work) {
    List<Future<T>> started =
        subjects.stream()
            .map(subject -> supervisor.start(adapter, () -> work.apply(subject)))
            .toList();
    return started.stream()
        .map(
            result ->
                supervisor
                    .await(adapter, result, this::millisLeft, loan.inquiry())
                    .orElseThrow(this::tooSlow))
        .toList();
  }

  private long millisLeft() {
    return loan.patience().millisLeft() + GRACE_MILLIS;
  }

  private LineLoreException tooSlow() {
    return Troubles.tooSlow(loan.host() + ", or its adapter " + adapter.id() + ",");
  }
}
