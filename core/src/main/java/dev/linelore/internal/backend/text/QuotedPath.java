package dev.linelore.internal.backend.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The C quoting in which git writes unusual paths, whose octal escapes are bytes. */
public final class QuotedPath {
  private static final String ESCAPES = "abtnvfr";
  private static final int BELL = 7;

  private QuotedPath() {}

  /** Returns the position after a quoted path that starts here, or else the start. */
  public static int end(String text, int start) {
    for (int at = start + 1; text.startsWith("\"", start) && at < text.length(); at++) {
      if (text.charAt(at) == '"') {
        return at + 1;
      }
      at += text.charAt(at) == '\\' ? 1 : 0;
    }
    return start;
  }

  /** Returns what a path stands for: itself, unless it is in quotes. */
  public static String unquoted(String entry) {
    if (entry.length() < 2 || !entry.startsWith("\"") || !entry.endsWith("\"")) {
      return entry;
    }
    String bytes =
        new String(
            entry.substring(1, entry.length() - 1).getBytes(UTF_8), StandardCharsets.ISO_8859_1);
    String plain =
        Pattern.compile("\\\\([0-3][0-7]{2}|.)")
            .matcher(bytes)
            .replaceAll(
                escape -> Matcher.quoteReplacement(Character.toString(escaped(escape.group(1)))));
    return new String(plain.getBytes(StandardCharsets.ISO_8859_1), UTF_8);
  }

  private static int escaped(String escape) {
    if (escape.length() > 1) {
      return Integer.parseInt(escape, 8);
    }
    return ESCAPES.contains(escape) ? BELL + ESCAPES.indexOf(escape) : escape.charAt(0);
  }
}
