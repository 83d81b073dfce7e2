package dev.linelore.internal.forge;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.internal.forge.http.ClientContext;
import dev.linelore.internal.forge.http.ForgeErrors;
import dev.linelore.internal.forge.http.TimeBudget;
import dev.linelore.internal.plugins.Plugins;
import dev.linelore.internal.plugins.ProviderExecutor;
import dev.linelore.internal.plugins.ProviderFailure;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.spi.Remote;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Calls one adapter within the question's time budget, and not at all while it is failing. Work
 * that is given up is left to end by itself: an interrupt could close a cache's file under it.
 */
final class AdapterCalls {
  private static final long POLLS_PER_SECOND = 1000 / ProviderExecutor.POLL_MILLIS;
  private static final long LOCAL_SECONDS = 5;

  /** Lets the client's own timeout, which knows more, come first. */
  private static final long GRACE_MILLIS = 250;

  private final PlatformAdapter adapter;
  private final ClientContext context;
  private final ProviderExecutor workers;
  private final Outages outages;
  private final String site;
  private volatile boolean down;

  AdapterCalls(
      PlatformAdapter adapter, Remote remote, ClientContext context, Forges.Shared shared) {
    this.adapter = adapter;
    this.context = context;
    this.workers = shared.workers();
    this.outages = shared.outages();
    this.site = adapter.id() + " " + remote.host() + "/" + remote.path();
  }

  /** Returns whether this question found the forge unable to look up pull requests. */
  boolean foundDown() {
    return down;
  }

  /** Runs work that needs no network. */
  <T> T local(Supplier<T> work) {
    outages.check(adapter.id());
    ProviderExecutor.Job<T> job = start(work);
    for (long polls = 0; polls < LOCAL_SECONDS * POLLS_PER_SECOND; polls++) {
      Optional<T> result = poll(job);
      if (result.isPresent()) {
        return result.get();
      }
    }
    throw outages.begin(adapter.id(), broken("hangs"), Outages.LONG_REST);
  }

  /**
   * Runs work that asks the forge, one at a time, as forges advise. A refusal of a detail, such as
   * review threads, stops only further questions on that topic.
   */
  synchronized <K, V> Map<K, V> remote(ReplyKind<?> kind, Supplier<Map<K, V>> work) {
    String subject = kind.essential() ? site : site + " " + kind.name();
    try {
      outages.check(site);
    } catch (LineLoreException remembered) {
      down = true;
      throw remembered;
    }
    outages.check(subject);
    TimeBudget budget = context.budget();
    budget.resume();
    try {
      Map<K, V> answers = await(start(work), /* reported= */ true);
      budget.extend(answers.size());
      return answers;
    } catch (LineLoreException failure) {
      boolean slow = budget.millisLeft() < GRACE_MILLIS;
      down |= slow || kind.essential();
      throw outages.begin(
          slow ? site : subject, failure, slow ? Outages.LONG_REST : Outages.SHORT_REST);
    } finally {
      budget.pause();
    }
  }

  /** Does a piece of work for each subject at the same time. It belongs inside {@link #remote}. */
  <K, T> List<T> together(List<K> subjects, Function<K, T> work) {
    List<ProviderExecutor.Job<T>> jobs =
        subjects.stream().map(subject -> start(() -> work.apply(subject))).toList();
    return jobs.stream().map(job -> await(job, /* reported= */ false)).toList();
  }

  private <T> ProviderExecutor.Job<T> start(Supplier<T> work) {
    return workers.start(adapter.getClass().getClassLoader(), heartbeat -> work.get());
  }

  private <T> T await(ProviderExecutor.Job<T> job, boolean reported) {
    for (long polls = 1; ; polls++) {
      Optional<T> result = poll(job);
      if (result.isPresent()) {
        return result.get();
      }
      if (context.budget().millisLeft() + GRACE_MILLIS < 0) {
        throw ForgeErrors.tooSlow(context.host() + ", or its " + Plugins.labelOf(adapter) + ",");
      }
      if (reported && polls % POLLS_PER_SECOND == 0) {
        context
            .query()
            .progress("seconds waited for " + context.host(), polls / POLLS_PER_SECOND, 0);
      }
    }
  }

  private <T> Optional<T> poll(ProviderExecutor.Job<T> job) {
    try {
      return job.poll(context.query()::checkCancelled);
    } catch (ProviderFailure failure) {
      throw failure.getCause() instanceof LineLoreException known
          ? known
          : broken(String.valueOf(failure.getMessage()));
    }
  }

  private LineLoreException broken(String what) {
    return new LineLoreException(
        ErrorCode.PLUGIN_FAILED, Plugins.labelOf(adapter) + " " + what, "update or remove its jar");
  }
}
