package dev.linelore.blame.internal.syntax.parsing;

import java.util.Arrays;

/** A text to be parsed, with Unix line ends. Lines count from 0. */
public final class SourceText {
  private final String text;
  private final int[] lineStarts;

  public SourceText(String text) {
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

  /** Returns where a line's line end is. */
  public int endOf(int line) {
    return line + 1 < lineStarts.length ? lineStarts[line + 1] - 1 : text.length();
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

  /** Returns the text with a letter for every other character, so that offsets stay the same. */
  public byte[] ascii() {
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      char c = text.charAt(i);
      bytes[i] = (byte) (c == 0 || c > 127 ? 'x' : c);
    }
    return bytes;
  }
}
