package dev.linelore.cli.internal.output.view;

import dev.linelore.cli.internal.terminal.OutputDevice;
import dev.linelore.cli.internal.terminal.Style;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.util.ArrayList;
import java.util.List;

/**
 * Lines of text whose notes share a column on the right. A title gives way to its note on a
 * terminal. Text is made safe as it is added, except a lead, which is already painted.
 */
public final class TwoColumnLayout {
  private static final int USUAL_NOTE_COLUMN = 54;
  private static final int WIDEST_PROSE = 100;

  private static final int WIDEST_NOTE_COLUMN = 72;
  private static final int NARROWEST_TITLE = 20;
  private static final int GAP = 2;

  private final OutputDevice screen;
  private final List<Row> rows = new ArrayList<>();

  public TwoColumnLayout(OutputDevice screen) {
    this.screen = screen;
  }

  /** Adds a line that is already painted. */
  public void line(String painted) {
    rows.add(new Row(painted, 0, Style.PLAIN, "", ""));
  }

  /** Adds a painted lead of this width, a title, and a note in the column of notes. */
  public void row(String lead, int leadWidth, Style style, String title, String note) {
    rows.add(new Row(lead, leadWidth, style, TerminalText.line(title), TerminalText.line(note)));
  }

  /** Adds paragraphs behind a margin, wrapped on a terminal. */
  public void prose(String margin, Style style, String text) {
    int width =
        screen.terminal()
            ? Math.min(screen.columns(), WIDEST_PROSE) - TerminalText.width(margin)
            : Integer.MAX_VALUE;
    for (String paragraph : TerminalText.block(text).strip().split("\n", -1)) {
      for (String part : TerminalText.wrap(paragraph.replace("\t", "    "), width)) {
        line(
            part.isBlank()
                ? screen.paint(Style.DIM, margin.stripTrailing())
                : screen.paint(Style.DIM, margin) + screen.paint(style, part));
      }
    }
  }

  public String text() {
    int column = noteColumn();
    var text = new StringBuilder();
    for (Row row : rows) {
      int room = (row.note.isEmpty() ? screen.columns() : column - GAP) - row.leadWidth;
      // A pipe loses no word, so there a title that would push its note aside is wrapped.
      List<String> parts =
          screen.terminal() || row.note.isEmpty()
              ? List.of(screen.fit(row.title, Math.max(1, room)))
              : TerminalText.wrap(row.title, Math.max(NARROWEST_TITLE, room));
      String title = parts.get(0);
      String line = row.lead + screen.paint(row.style, title);
      if (!row.note.isEmpty()) {
        String note = screen.fit(row.note, screen.columns() - column);
        line += TerminalText.padding(title, room) + " ".repeat(GAP) + screen.paint(Style.DIM, note);
      }
      text.append(line.stripTrailing()).append('\n');
      parts.stream()
          .skip(1)
          .forEach(
              part ->
                  text.append(" ".repeat(row.leadWidth))
                      .append(screen.paint(row.style, part))
                      .append('\n'));
    }
    return text.toString();
  }

  private int noteColumn() {
    int wanted = USUAL_NOTE_COLUMN;
    int widestNote = 0;
    for (Row row : rows) {
      if (!row.note.isEmpty()) {
        wanted = Math.max(wanted, row.leadWidth + TerminalText.width(row.title) + GAP);
        widestNote = Math.max(widestNote, TerminalText.width(row.note));
      }
    }
    wanted = Math.min(wanted, WIDEST_NOTE_COLUMN);
    return screen.terminal()
        ? Math.min(wanted, Math.max(screen.columns() * 3 / 5, screen.columns() - widestNote))
        : wanted;
  }

  private record Row(String lead, int leadWidth, Style style, String title, String note) {}
}
