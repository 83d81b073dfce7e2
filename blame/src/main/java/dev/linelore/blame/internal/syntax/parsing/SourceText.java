package dev.linelore.blame.internal.syntax.parsing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** One version of a file, with Unix line ends. Lines count from 0. */
public final class SourceText {
  private final String text;
  private final int[] lineStarts;

  public SourceText(byte[] bytes) {
    this(decode(bytes).replace("\r\n", "\n"));
  }

  private SourceText(String text) {
    this.text = text;
    int[] starts = new int[64];
    int count = 1;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      if (count == starts.length) {
        starts = Arrays.copyOf(starts, count * 2);
      }
      starts[count++] = end + 1;
    }
    lineStarts = Arrays.copyOf(starts, count);
  }

  /** Malformed bytes would all decode alike, so a file that has any is read byte by byte. */
  private static String decode(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    if (text.indexOf('\uFFFD') >= 0) {
      return new String(bytes, ISO_8859_1);
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  public String text() {
    return text;
  }

  public int lineCount() {
    return lineStarts.length;
  }

  public int startOf(int line) {
    return lineStarts[line];
  }

  /** Returns a line without its line end. */
  public String line(int line) {
    return text.substring(lineStarts[line], endOf(line));
  }

  public List<String> lines() {
    return Arrays.asList(text.split("\n", -1));
  }

  /** Returns where a line's line end is. */
  public int endOf(int line) {
    return line + 1 < lineStarts.length ? lineStarts[line + 1] - 1 : text.length();
  }

  /** Counts the spaces and tabs that a line starts with. */
  public int indentOf(int line) {
    int at = lineStarts[line];
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
    return at - lineStarts[line];
  }

  public boolean isBlank(int line) {
    return lineStarts[line] + indentOf(line) == endOf(line);
  }

  /** Returns the same with some lines empty. */
  public SourceText without(BitSet lines) {
    if (lines.isEmpty()) {
      return this;
    }
    var kept = new StringBuilder();
    for (int line = 0; line < lineCount(); line++) {
      kept.append(line == 0 ? "" : "\n").append(lines.get(line) ? "" : line(line));
    }
    return new SourceText(kept.toString());
  }

  /** Returns a line without any of its whitespace. */
  public String compactLine(int line) {
    String spaced = line(line);
    StringBuilder compact = new StringBuilder(spaced.length());
    for (int i = 0; i < spaced.length(); i++) {
      if (!Character.isWhitespace(spaced.charAt(i))) {
        compact.append(spaced.charAt(i));
      }
    }
    return compact.toString();
  }

  public int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found : -found - 2;
  }
}
