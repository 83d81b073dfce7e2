package dev.linelore.cli.internal.output.format;

import dev.linelore.api.LineLoreException;
import dev.linelore.cli.internal.arguments.UsageErrors;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.Function;

/** A way to write a time, named as git's {@code --date} names it. */
public final class DateStyle {
  private static final String LOCAL = "-local";
  private static final String CUSTOM = "format";

  private DateStyle() {}

  /** Returns what writes times in the named style. Local and relative ones go by the clock. */
  static Function<OffsetDateTime, String> parse(String name, Clock clock) {
    int colon = name.indexOf(':');
    String kind =
        name.equals("local") ? "default" + LOCAL : colon < 0 ? name : name.substring(0, colon);
    boolean local = kind.endsWith(LOCAL);
    String base = local ? kind.substring(0, kind.length() - LOCAL.length()) : kind;
    if ((colon >= 0) != base.equals(CUSTOM)) {
      throw unknown(name);
    }
    Function<OffsetDateTime, String> style =
        switch (base) {
          case CUSTOM -> Strftime.compile(name.substring(colon + 1));
          case "relative" ->
              time -> relative(clock.instant().getEpochSecond() - time.toEpochSecond());
          case "default" -> Strftime.compile("%a %b %-d %T %Y" + (local ? "" : " %z"));
          case "iso", "iso8601" -> Strftime.compile("%F %T %z");
          case "iso-strict", "iso8601-strict" -> Strftime.compile("%FT%T%:z");
          case "rfc", "rfc2822" -> Strftime.compile("%a, %-d %b %Y %T %z");
          case "short" -> Strftime.compile("%F");
          case "raw" -> Strftime.compile("%s %z");
          case "unix" -> Strftime.compile("%s");
          default -> throw unknown(name);
        };
    return local
        ? time -> style.apply(time.atZoneSameInstant(ZoneId.systemDefault()).toOffsetDateTime())
        : style;
  }

  /** Returns the day of a moment in UTC, as forges give it. */
  public static String day(Instant moment) {
    return LocalDate.ofInstant(moment, ZoneOffset.UTC).toString();
  }

  /** Rounds at git's thresholds. */
  private static String relative(long seconds) {
    if (seconds < 0) {
      return "in the future";
    }
    long minutes = (seconds + 30) / 60;
    long hours = (minutes + 30) / 60;
    if (seconds < 90) {
      return TerminalText.count(seconds, "second") + " ago";
    }
    if (minutes < 90) {
      return TerminalText.count(minutes, "minute") + " ago";
    }
    return (hours < 36 ? TerminalText.count(hours, "hour") : days((hours + 12) / 24)) + " ago";
  }

  private static String days(long days) {
    if (days < 14) {
      return TerminalText.count(days, "day");
    }
    if (days < 365) {
      return days < 70
          ? TerminalText.count((days + 3) / 7, "week")
          : TerminalText.count((days + 15) / 30, "month");
    }
    if (days >= 5 * 365) {
      return TerminalText.count((days + 183) / 365, "year");
    }
    long months = (days * 24 + 365) / (2 * 365);
    return TerminalText.count(months / 12, "year")
        + (months % 12 == 0 ? "" : ", " + TerminalText.count(months % 12, "month"));
  }

  private static LineLoreException unknown(String name) {
    return UsageErrors.mistake(
        "'" + name + "' is not a value for --date",
        "use default, relative, iso, iso-strict, rfc, short, raw, unix or format:PATTERN; add -local for your time zone");
  }
}
