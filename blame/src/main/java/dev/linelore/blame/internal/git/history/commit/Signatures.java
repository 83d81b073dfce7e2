package dev.linelore.blame.internal.git.history.commit;

import dev.linelore.api.Person;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;

/** Reads {@code Name <address> seconds zone}, and what careless importers wrote in its place. */
final class Signatures {
  private static final long LAST_SECOND_OF_9999 = 253_402_300_799L;
  private static final int LARGEST_ZONE = 1700;

  private Signatures() {}

  static Person parse(String line) {
    int open = line.indexOf('<');
    int close = line.indexOf('>', open + 1);
    if (open < 0 || close < 0) {
      return Person.of(line.strip(), "", time(""));
    }
    return Person.of(
        line.substring(0, open).strip(),
        line.substring(open + 1, close),
        time(line.substring(line.lastIndexOf('>') + 1).strip()));
  }

  private static OffsetDateTime time(String text) {
    int space = (text + ' ').indexOf(' ');
    long seconds = number(text.substring(0, space), 0, LAST_SECOND_OF_9999);
    int zone = (int) number(text.substring(space).strip(), -LARGEST_ZONE, LARGEST_ZONE);
    ZoneOffset offset = ZoneOffset.ofTotalSeconds(zone / 100 * 3600 + zone % 100 * 60);
    return OffsetDateTime.of(LocalDateTime.ofEpochSecond(seconds, 0, offset), offset);
  }

  /** Returns 0 for what is not a number in the range. */
  private static long number(String text, long least, long most) {
    try {
      long value = Long.parseLong(text);
      return value < least || value > most ? 0 : value;
    } catch (NumberFormatException e) {
      return 0;
    }
  }
}
