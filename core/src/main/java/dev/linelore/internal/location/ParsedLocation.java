package dev.linelore.internal.location;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One way to read a typed place. A file's name may hold colons and a branch's slashes, so there can
 * be several; the first that names an existing file is meant.
 */
record ParsedLocation(String file, String range, Optional<String> revision) {

  /** Returns the readings of a location that is not a link, likeliest first; at least one. */
  static List<ParsedLocation> of(Location location) {
    if (location.range().isPresent()) {
      return List.of(
          new ParsedLocation(location.name(), location.range().get(), location.revision()));
    }
    String text = location.name();
    var readings = new ArrayList<ParsedLocation>();
    Matcher anchor = Forms.ANCHOR.matcher(text);
    if (anchor.find()) {
      String range =
          anchor.group(2) == null ? anchor.group(1) : anchor.group(1) + "," + anchor.group(2);
      readings.add(
          new ParsedLocation(text.substring(0, anchor.start()), range, location.revision()));
    }
    Matcher colon = Forms.COLON.matcher(text);
    while (readings.size() < Forms.MOST_READINGS && colon.find()) {
      String range = Objects.requireNonNullElse(colon.group(1), colon.group(2));
      readings.add(
          new ParsedLocation(text.substring(0, colon.start()), range, location.revision()));
    }
    if (readings.isEmpty()) {
      throw new LineLoreException(
          ErrorCode.INVALID_LINE,
          "'" + text + "' names no lines",
          "write FILE:42 or FILE:10-20, or add -L RANGE");
    }
    return readings;
  }

  private static final class Forms {
    static final int MOST_READINGS = 4;

    /** {@code #L42}, {@code #L10-L20} or {@code #L10C3-L20C9}. */
    static final Pattern ANCHOR =
        Pattern.compile("(?<=.)#L(\\d++)(?:C\\d++)?(?:-L?(\\d++)(?:C\\d++)?)?$");

    /** A range after a colon; a column or a compiler's message may follow its numbers. */
    static final Pattern COLON =
        Pattern.compile("(?<=.):(?=(\\d[-+,–\\d ]*+)(?::|$)|((?:\\d++,)?/.*/(?:,.*)?$))");
  }
}
