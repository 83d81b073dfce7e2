package dev.linelore.cli.internal.output.view;

import dev.linelore.cli.internal.terminal.OutputDevice;
import dev.linelore.cli.internal.terminal.Style;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.util.NavigableMap;

/** Lines of code behind their numbers. */
final class CodeListing {
  private static final int TAB_STOP = 4;

  private CodeListing() {}

  /** Returns a safe line of code: as it is for a pipe, and aligned and cut on a terminal. */
  static String code(String text, OutputDevice screen, int columns) {
    if (!screen.terminal()) {
      return TerminalText.block(text);
    }
    var line = new StringBuilder();
    int width = 0;
    for (String cell : TerminalText.block(text).split("\t", -1)) {
      width += TerminalText.width(cell);
      int gap = TAB_STOP - width % TAB_STOP;
      line.append(cell).append(" ".repeat(gap));
      width += gap;
    }
    return TerminalText.fit(line.toString().stripTrailing(), Math.max(1, columns));
  }

  /** Returns a line's number, right-aligned with the last one. */
  static String number(int line, int last) {
    String digits = Integer.toString(line);
    return TerminalText.padding(digits, Integer.toString(last).length()) + digits;
  }

  /** Adds lines to a page behind a margin, marking where some are skipped. */
  static void add(
      TwoColumnLayout page,
      OutputDevice screen,
      String margin,
      NavigableMap<Integer, String> lines) {
    lines.forEach(
        (line, text) -> {
          String gutter = margin + number(line, lines.lastKey());
          if (line > lines.firstKey() && !lines.containsKey(line - 1)) {
            page.line(
                screen.paint(
                    Style.DIM, margin + TerminalText.padding(margin, gutter.length()) + " ┆"));
          }
          page.line(
              screen.paint(Style.DIM, gutter + " │")
                  + " "
                  + code(text, screen, screen.columns() - gutter.length() - 3));
        });
  }
}
