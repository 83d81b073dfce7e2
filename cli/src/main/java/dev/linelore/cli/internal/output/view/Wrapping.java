package dev.linelore.cli.internal.output.view;

import dev.linelore.cli.internal.terminal.TerminalText;
import java.util.ArrayList;
import java.util.List;

/** Git's {@code -w}: a width, where 0 wraps nothing, and the indents of first and later lines. */
public record Wrapping(int width, int first, int rest) {
  /** Without {@code -w}. */
  public static final Wrapping NONE = new Wrapping(0, 6, 0);

  /** What {@code -w} means where it gives no number. */
  public static final Wrapping USUAL = new Wrapping(76, 6, 9);

  /** Returns the indented lines of a safe text. */
  List<String> apply(String text) {
    var lines = new ArrayList<String>();
    for (String paragraph : text.split("\n", -1)) {
      String left = paragraph;
      do {
        int indent = lines.isEmpty() ? first : rest;
        String line = width == 0 ? left : TerminalText.wrap(left, width - indent).get(0);
        lines.add(" ".repeat(indent) + line);
        left = left.substring(Math.min(left.length(), line.length() + 1));
      } while (!left.isEmpty());
    }
    return lines;
  }
}
