package dev.linelore.cli.internal.output.format;

import dev.linelore.cli.internal.arguments.UsageErrors;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.function.Function;

/** C's {@code strftime} in the C locale, with glibc's {@code %-d} and date's {@code %:z}. */
final class Strftime {
  private static final OffsetDateTime ANY_TIME = Instant.EPOCH.atOffset(ZoneOffset.UTC);

  private Strftime() {}

  /** Returns what writes times by the pattern, after checking it. */
  static Function<OffsetDateTime, String> compile(String pattern) {
    write(pattern, ANY_TIME, new StringBuilder());
    return time -> write(pattern, time);
  }

  private static String write(String pattern, OffsetDateTime time) {
    var text = new StringBuilder();
    write(pattern, time, text);
    return text.toString();
  }

  private static void write(String pattern, OffsetDateTime time, StringBuilder text) {
    int at = 0;
    while (at < pattern.length()) {
      char c = pattern.charAt(at++);
      if (c != '%' || at == pattern.length()) {
        text.append(c);
      } else if (pattern.startsWith(":z", at)) {
        text.append(offset(time, ":"));
        at += 2;
      } else if (pattern.charAt(at) == '-' && at + 1 < pattern.length()) {
        text.append(unpadded(field(pattern.charAt(at + 1), time)));
        at += 2;
      } else {
        text.append(field(pattern.charAt(at++), time));
      }
    }
  }

  private static String field(char letter, OffsetDateTime time) {
    return switch (letter) {
      case 'Y' -> Integer.toString(time.getYear());
      case 'y' -> pad(time.getYear() % 100, 2, "0");
      case 'G' -> Integer.toString(time.get(IsoFields.WEEK_BASED_YEAR));
      case 'V' -> pad(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2, "0");
      case 'm' -> pad(time.getMonthValue(), 2, "0");
      case 'B' -> name(time.getMonth());
      case 'b', 'h' -> name(time.getMonth()).substring(0, 3);
      case 'd' -> pad(time.getDayOfMonth(), 2, "0");
      case 'e' -> pad(time.getDayOfMonth(), 2, " ");
      case 'j' -> pad(time.getDayOfYear(), 3, "0");
      case 'A' -> name(time.getDayOfWeek());
      case 'a' -> name(time.getDayOfWeek()).substring(0, 3);
      case 'u' -> Integer.toString(time.getDayOfWeek().getValue());
      case 'w' -> Integer.toString(time.getDayOfWeek().getValue() % 7);
      case 'H' -> pad(time.getHour(), 2, "0");
      case 'I' -> pad((time.getHour() + 11) % 12 + 1, 2, "0");
      case 'p' -> time.getHour() < 12 ? "AM" : "PM";
      case 'M' -> pad(time.getMinute(), 2, "0");
      case 'S' -> pad(time.getSecond(), 2, "0");
      case 's' -> Long.toString(time.toEpochSecond());
      case 'z' -> offset(time, "");
      case 'F' -> write("%Y-%m-%d", time);
      case 'D', 'x' -> write("%m/%d/%y", time);
      case 'T', 'X' -> write("%H:%M:%S", time);
      case 'R' -> write("%H:%M", time);
      case 'c' -> write("%a %b %e %T %Y", time);
      case 'n' -> "\n";
      case 't' -> "\t";
      case '%' -> "%";
      default ->
          throw UsageErrors.mistake(
              "unknown field %" + letter + " in --date",
              "after % use one of: Y y G V m B b d e j A a u w H I p M S s z F D T R x X c n t %");
    };
  }

  private static String offset(OffsetDateTime time, String separator) {
    int minutes = time.getOffset().getTotalSeconds() / 60;
    return (minutes < 0 ? "-" : "+")
        + pad(Math.abs(minutes) / 60, 2, "0")
        + separator
        + pad(Math.abs(minutes) % 60, 2, "0");
  }

  private static String name(Enum<?> constant) {
    return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
  }

  private static String pad(int number, int width, String filler) {
    String digits = Integer.toString(number);
    return filler.repeat(Math.max(0, width - digits.length())) + digits;
  }

  private static String unpadded(String field) {
    int start = 0;
    while (start < field.length() - 1
        && (field.charAt(start) == '0' || field.charAt(start) == ' ')) {
      start++;
    }
    return field.substring(start);
  }
}
