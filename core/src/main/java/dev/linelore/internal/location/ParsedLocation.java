package dev.linelore.internal.location;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One way to read a typed place. A file's name may hold colons and a branch's slashes, so there can
 * be several; the first that names an existing file is meant.
 */
record ParsedLocation(String file, String range, Optional<String> revision) {
  private static final int MOST_READINGS = 4;
  private static final int LONGEST_PATH = 4096;
  private static final int LONGEST_QUOTE = 200;

  /** Returns the readings of a location that is not a link, likeliest first; at least one. */
  static List<ParsedLocation> of(Location location) {
    if (location.range().isPresent()) {
      return List.of(
          new ParsedLocation(location.name(), location.range().get(), location.revision()));
    }
    String text = PastedPath.unquoted(location.name());
    var readings = new ArrayList<ParsedLocation>();
    int end = Math.min(text.length(), LONGEST_PATH);
    for (int at = 1; at < end && readings.size() < MOST_READINGS; at++) {
      char mark = text.charAt(at);
      Optional<String> range =
          mark == '#' ? anchor(text, at) : mark == ':' ? afterColon(text, at) : Optional.empty();
      if (range.isPresent()) {
        readings.add(
            mark == '#' ? 0 : readings.size(),
            new ParsedLocation(text.substring(0, at), range.get(), location.revision()));
      }
    }
    if (readings.isEmpty()) {
      throw new LineLoreException(
          ErrorCode.INVALID_LINE,
          "'"
              + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text)
              + "' names no lines",
          "write FILE:42, FILE:10-20 or FILE::NAME, or add -L RANGE");
    }
    return readings;
  }

  /** Returns this reading, and then the same with its file spelled as this system would. */
  List<ParsedLocation> spellings() {
    return PastedPath.spellings(file).stream()
        .map(name -> new ParsedLocation(name, range, revision))
        .toList();
  }

  /** Reads {@code #L42}, {@code #L10-L20} or {@code #L10C3-L20C9}, or the same after a colon. */
  private static Optional<String> anchor(String text, int mark) {
    Matcher lines = Forms.ANCHOR.matcher(text).region(mark + 1, text.length());
    return lines.matches()
        ? Optional.of(
            lines.group(2) == null ? lines.group(1) : lines.group(1) + "," + lines.group(2))
        : Optional.empty();
  }

  private static Optional<String> afterColon(String text, int colon) {
    Matcher numbers = Forms.NUMBERS.matcher(text).region(colon + 1, text.length());
    if (numbers.lookingAt()) {
      return Optional.of(numbers.group());
    }
    Matcher regex = Forms.REGEX_START.matcher(text).region(colon + 1, text.length());
    boolean isRegex =
        regex.lookingAt()
            && !text.startsWith("://", colon)
            && ((text.endsWith("/") && regex.end() < text.length())
                || text.indexOf("/,", regex.end()) >= 0);
    boolean isName = text.startsWith("::", colon) && text.charAt(colon - 1) != ':';
    return isRegex || isName ? Optional.of(text.substring(colon + 1)) : anchor(text, colon);
  }

  private static final class Forms {
    static final Pattern ANCHOR = Pattern.compile("L(\\d++)(?:C\\d++)?(?:-L?(\\d++)(?:C\\d++)?)?");

    /** A column or a compiler's message may follow them. */
    static final Pattern NUMBERS = Pattern.compile("\\d[-+,–\\d ]*+(?=:|$)");

    static final Pattern REGEX_START = Pattern.compile("(?:\\d++,)?/");
  }
}
