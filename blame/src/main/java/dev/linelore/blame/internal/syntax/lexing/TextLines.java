package dev.linelore.blame.internal.syntax.lexing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

/** One version of a file, as UTF-8 or a legacy code page, cut into lines that count from 0. */
public final class TextLines {
  private final byte[] bytes;
  private final int[] starts;

  /** Shares the arrays. The second has where each line starts, and then where the last one ends. */
  public TextLines(byte[] bytes, int[] starts) {
    this.bytes = bytes;
    this.starts = starts;
  }

  public int size() {
    return starts.length - 1;
  }

  /** Returns the whole file, which must not be changed. */
  public byte[] bytes() {
    return bytes;
  }

  public int startOf(int line) {
    return starts[line];
  }

  /**
   * Returns a line without its end. Malformed bytes would all decode alike, so each stays itself.
   */
  public String line(int line) {
    int end = starts[line + 1];
    while (end > starts[line] && (bytes[end - 1] == '\n' || bytes[end - 1] == '\r')) {
      end--;
    }
    String text = new String(bytes, starts[line], end - starts[line], UTF_8);
    return text.indexOf('\uFFFD') < 0
        ? text
        : new String(bytes, starts[line], end - starts[line], ISO_8859_1);
  }
}
