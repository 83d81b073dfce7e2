package dev.linelore.cli.internal.terminal;

import java.util.ArrayList;
import java.util.List;

/** Makes untrusted text safe for a terminal, and measures it in columns. */
public final class TerminalText {
  private static final char REPLACEMENT = '\uFFFD';
  private static final String ELLIPSIS = "…";

  /** Pairs of the first and last code point of the blocks that take two columns. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x2E80, 0x303E, 0x3041, 0xA4CF, 0xA960, 0xA97F, 0xAC00, 0xD7A3, 0xF900, 0xFAFF,
        0xFE30, 0xFE6F,
    0xFF00, 0xFF60, 0xFFE0, 0xFFE6, 0x2705, 0x2705, 0x2728, 0x2728, 0x274C, 0x274C, 0x26A1, 0x26A1,
        0x2B50, 0x2B50,
    0x1F300, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F7E0, 0x1F7EB, 0x1F900, 0x1FAFF, 0x20000, 0x3FFFD
  };

  private TerminalText() {}

  /** Returns whether a character could move the cursor, start an escape or reorder a line. */
  public static boolean isControl(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069)
        || c == 0x200E
        || c == 0x200F
        || c == 0x061C;
  }

  /** Returns the text as one line without control characters. */
  public static String line(String text) {
    return block(text).replace('\n', ' ').replace('\t', ' ');
  }

  /** Returns the text with no control characters but line feeds and tabs. */
  public static String block(String text) {
    char[] safe = text.replace("\r\n", "\n").toCharArray();
    for (int i = 0; i < safe.length; i++) {
      if (isControl(safe[i]) && safe[i] != '\n' && safe[i] != '\t') {
        safe[i] = REPLACEMENT;
      }
    }
    return new String(safe);
  }

  public static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      width += width(text.codePointAt(i));
    }
    return width;
  }

  /** Returns the text, cut with an ellipsis if it is wider than this. */
  public static String fit(String text, int columns) {
    return endWithin(text, 0, columns) == text.length()
        ? text
        : text.substring(0, endWithin(text, 0, columns - 1)) + ELLIPSIS;
  }

  /** Returns the spaces that would fill the text up to this width. */
  public static String padding(String text, int columns) {
    return " ".repeat(Math.max(0, columns - width(text)));
  }

  /** Breaks a line at spaces. A word that is too wide stays whole, so that links survive. */
  public static List<String> wrap(String line, int columns) {
    var lines = new ArrayList<String>();
    int start = 0;
    for (int end = endWithin(line, start, columns);
        end < line.length();
        end = endWithin(line, start, columns)) {
      int space = line.lastIndexOf(' ', end);
      space = space > start ? space : line.indexOf(' ', end);
      if (space < 0) {
        break;
      }
      lines.add(line.substring(start, space));
      start = space + 1;
    }
    lines.add(line.substring(start));
    return lines;
  }

  /** Returns a count with its noun, such as "1 file" or "2 files". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static int endWithin(String text, int start, int columns) {
    int end = start;
    for (int used = 0; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
      used += width(text.codePointAt(end));
      if (used > columns) {
        break;
      }
    }
    return end;
  }

  private static int width(int codePoint) {
    if (codePoint < 0x300) {
      return 1;
    }
    int type = Character.getType(codePoint);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    for (int i = 0; i < WIDE.length; i += 2) {
      if (codePoint >= WIDE[i] && codePoint <= WIDE[i + 1]) {
        return 2;
      }
    }
    return 1;
  }
}
