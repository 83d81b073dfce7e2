package dev.linelore.internal.forge;

import dev.linelore.api.LineLoreException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Remembers failures for a while, so that many questions pay for one. Thread-safe. */
final class Outages {
  /** After a refusal, which the user may be mending now, or throttling for no stated time. */
  static final Duration SHORT_REST = Duration.ofMinutes(1);

  /** After a wait in vain, which is costly to repeat. */
  static final Duration LONG_REST = Duration.ofMinutes(10);

  private final Map<String, Outage> outages = new ConcurrentHashMap<>();
  private final Clock clock;

  Outages(Clock clock) {
    this.clock = clock;
  }

  /** Remembers a failure, and returns it. */
  LineLoreException begin(String subject, LineLoreException cause, Duration rest) {
    outages.put(subject, new Outage(cause, clock.instant().plus(rest)));
    return cause;
  }

  /** Throws the failure that is remembered for a subject, if there is one. */
  void check(String subject) {
    Outage outage = outages.get(subject);
    if (outage != null && clock.instant().isBefore(outage.until())) {
      throw outage.cause();
    }
  }

  private record Outage(LineLoreException cause, Instant until) {}
}
