package dev.linelore.cli.internal.output.format;

import dev.linelore.cli.internal.arguments.UsageErrors;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the dates that people give {@code --since}. Where git would guess, this refuses. */
public final class TypedDate {
  private static final Pattern AGO =
      Pattern.compile(
          "(\\d{1,9}|an?|last)[ ._]?(second|minute|hour|day|week|month|year)s?[ ._]?(?:ago)?[ ._]?");
  private static final String TIME = "[['T'][ ]H:mm[:ss[.SSS]][ ][XXX][XX][X]]";
  private static final List<String> LAYOUTS =
      List.of(
          "y-M-d" + TIME,
          "y/M/d" + TIME,
          "[EEE, ]d [MMMM][MMM] y" + TIME,
          "EEE MMM d H:mm:ss y[ XX]",
          "[MMMM][MMM] d[,] y" + TIME);
  private static final int FIRST_YEAR = 1970;

  private TypedDate() {}

  /** Returns the moment; for a day, its start. */
  public static Instant start(String text, Clock clock) {
    return parse(text, LocalTime.MIN, clock);
  }

  /** Returns the moment; for a day, its end. */
  public static Instant end(String text, Clock clock) {
    return parse(text, LocalTime.MAX, clock);
  }

  private static Instant parse(String typed, LocalTime timeOfDay, Clock clock) {
    String text = typed.strip().toLowerCase(Locale.ROOT);
    ZonedDateTime now = ZonedDateTime.now(clock);
    if (text.matches("@\\d{1,12}|\\d{9,12}")) {
      return Instant.ofEpochSecond(Long.parseLong(text.replace("@", "")));
    }
    return switch (text) {
      case "now" -> now.toInstant();
      case "today" -> now.with(timeOfDay).toInstant();
      case "midnight" -> now.with(LocalTime.MIN).toInstant();
      case "yesterday" -> now.minusDays(1).toInstant();
      default ->
          relative(text, now)
              .or(
                  () ->
                      LAYOUTS.stream()
                          .flatMap(layout -> absolute(text, layout, now.with(timeOfDay)).stream())
                          .findFirst())
              .orElseThrow(
                  () ->
                      UsageErrors.mistake(
                          "'" + typed + "' is not a date",
                          "write 2024-03-01, 2024-03-01T12:00+01:00, '2 weeks ago' or @SECONDS"));
    };
  }

  private static Optional<Instant> relative(String text, ZonedDateTime now) {
    ZonedDateTime time = now;
    Matcher step = AGO.matcher(text);
    for (; step.lookingAt(); step.region(step.end(), text.length())) {
      long count = Character.isDigit(step.group(1).charAt(0)) ? Long.parseLong(step.group(1)) : 1;
      time =
          time.getYear() < FIRST_YEAR
              ? time
              : time.minus(count, ChronoUnit.valueOf(step.group(2).toUpperCase(Locale.ROOT) + "S"));
    }
    return !text.isEmpty() && step.regionStart() == text.length()
        ? Optional.of(time.toInstant())
        : Optional.empty();
  }

  /** Takes the time of day and the zone from the usual ones, where the text gives none. */
  private static Optional<Instant> absolute(String text, String layout, ZonedDateTime usual) {
    DateTimeFormatter format =
        new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern(layout)
            .toFormatter(Locale.US);
    try {
      TemporalAccessor parsed = format.parse(text);
      LocalTime time =
          Objects.requireNonNullElse(
              parsed.query(TemporalQueries.localTime()), usual.toLocalTime());
      ZoneId zone =
          Objects.requireNonNullElse(parsed.query(TemporalQueries.zone()), usual.getZone());
      return Optional.of(ZonedDateTime.of(LocalDate.from(parsed), time, zone))
          .filter(moment -> moment.getYear() >= FIRST_YEAR)
          .map(ZonedDateTime::toInstant);
    } catch (DateTimeException otherLayout) {
      return Optional.empty();
    }
  }
}
