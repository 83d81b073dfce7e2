package dev.linelore.internal.forge.http;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One reply, with its header names in lower case. */
record Response(int status, Map<String, String> headers, String body) {
  private static final Pattern NEXT_PAGE =
      Pattern.compile("<([^<>]*)>[^<]*;\\s*rel=\"?next\\b", Pattern.CASE_INSENSITIVE);

  Optional<String> header(String name) {
    return Optional.ofNullable(headers.get(name));
  }

  boolean isSuccess() {
    return status == 200;
  }

  /** Azure DevOps answers a bad token with 203 and a sign-in page. */
  boolean rejectsLogin() {
    return status == 401 || status == 203;
  }

  boolean retiresApiVersion() {
    return status == 410 && body.toLowerCase(Locale.ROOT).contains("version");
  }

  boolean isRedirect() {
    return Set.of(301, 302, 303, 307, 308).contains(status) && headers.containsKey("location");
  }

  /** Returns whether the same request may well succeed a moment later. */
  boolean isPassingFault() {
    return Set.of(500, 502, 503, 504).contains(status);
  }

  /** GitHub throttles with 403 as well, and for its secondary limits may say so in words alone. */
  boolean isThrottled() {
    return status == 429
        || (status == 403
            && (hasNoRequestsLeft()
                || headers.containsKey("retry-after")
                || body.toLowerCase(Locale.ROOT).contains("rate limit")));
  }

  boolean hasNoRequestsLeft() {
    return requestsLeft().filter(left -> left == 0).isPresent();
  }

  Optional<Long> requestsLeft() {
    return count("x-ratelimit-remaining").or(() -> count("ratelimit-remaining"));
  }

  /** Returns how long the server asks to be left alone, if it does. */
  Optional<Duration> pause() {
    return count("retry-after")
        .map(Duration::ofSeconds)
        .or(() -> date("retry-after").map(this::timeUntil))
        .or(() -> hasNoRequestsLeft() ? limitReset().map(this::timeUntil) : Optional.empty());
  }

  /** Takes the headers of a "not modified": a page can stay the same and yet get a next one. */
  Response refreshedBy(Response notModified) {
    var current = new HashMap<>(headers);
    current.putAll(notModified.headers);
    return new Response(status, current, body);
  }

  /** Returns the link to the next page. */
  Optional<String> nextPage() {
    Matcher link = NEXT_PAGE.matcher(header("link").orElse(""));
    return link.find() ? Optional.of(link.group(1)) : Optional.empty();
  }

  private Optional<Instant> limitReset() {
    return count("x-ratelimit-reset")
        .or(() -> count("ratelimit-reset"))
        .map(Instant::ofEpochSecond);
  }

  /** Measures by the server's clock where it can, since ours may be off. */
  private Duration timeUntil(Instant time) {
    Duration wait = Duration.between(date("date").orElseGet(Instant::now), time);
    return wait.isNegative() ? Duration.ZERO : wait;
  }

  private Optional<Long> count(String name) {
    return header(name)
        .map(String::strip)
        .filter(text -> text.matches("\\d{1,11}"))
        .map(Long::valueOf);
  }

  private Optional<Instant> date(String name) {
    try {
      return header(name)
          .map(text -> ZonedDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME).toInstant());
    } catch (DateTimeParseException notADate) {
      return Optional.empty();
    }
  }
}
