package dev.linelore.cli.internal.output.view;

import dev.linelore.api.Commit;
import dev.linelore.api.HistoryReport;
import dev.linelore.api.Outcome;
import dev.linelore.cli.internal.terminal.OutputDevice;
import dev.linelore.cli.internal.terminal.Style;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.util.List;

/** The changes to some lines as a thread, newest first, each with the text that it left. */
public final class HistoryView {
  private static final int LABEL_WIDTH = 7;
  private static final int LEAD_WIDTH = LABEL_WIDTH + 4;

  private final OutputDevice screen;
  private final TwoColumnLayout page;

  private HistoryView(OutputDevice screen) {
    this.screen = screen;
    this.page = new TwoColumnLayout(screen);
  }

  public static String of(HistoryReport report, OutputDevice screen) {
    var view = new HistoryView(screen);
    List<HistoryReport.Change> changes = report.changes();
    view.page.line(
        screen.paint(Style.BOLD, report.path())
            + "  "
            + screen.paint(
                Style.DIM,
                changes.isEmpty()
                    ? "these lines are in no commit yet"
                    : TerminalText.count(changes.size(), "change")));
    String path = report.path();
    for (int i = 0; i < changes.size(); i++) {
      HistoryReport.Change change = changes.get(i);
      view.page.line(i == 0 ? "" : screen.paint(Style.DIM, "│"));
      view.add(change, i == changes.size() - 1 ? "  " : "│ ", !change.path().equals(path));
      path = change.path();
    }
    return view.page.text();
  }

  private void add(HistoryReport.Change change, String thread, boolean elsewhere) {
    AttributionLabel attribution = AttributionLabel.of(change);
    boolean wrote =
        change.kind() == HistoryReport.Kind.ADDED || change.kind() == HistoryReport.Kind.EDITED;
    String kind = change.outcome() == Outcome.HISTORY_CUT ? "" : Labels.word(change.kind());
    String label =
        screen.link(
            attribution.isPullRequest() ? Style.ANSWER : Style.COMMIT,
            attribution.label(),
            attribution.url());
    page.row(
        (wrote ? screen.paint(Style.GOOD, "● ") : screen.paint(Style.DIM, "○ "))
            + label
            + TerminalText.padding(attribution.label(), LABEL_WIDTH)
            + "  ",
        LEAD_WIDTH,
        wrote ? Style.BOLD : Style.PLAIN,
        attribution.markedTitle(),
        kind + TerminalText.padding(kind, 10) + attribution.day());
    Commit commit = change.commit();
    if (!attribution.label().equals(commit.id().abbreviated())) {
      page.row(
          screen.paint(Style.DIM, thread)
              + screen.paint(Style.COMMIT, commit.id().abbreviated())
              + "  ",
          LEAD_WIDTH,
          Style.DIM,
          commit.mappedAuthor().name() + ": " + commit.subject(),
          "");
    }
    if (elsewhere) {
      page.row(screen.paint(Style.DIM, thread + "in "), 5, Style.LINK, change.path(), "");
    }
    CodeListing.add(page, screen, thread + "  ", change.lines());
    if (change.outcome() == Outcome.HISTORY_CUT) {
      change.hint().ifPresent(step -> page.prose(thread, Style.LINK, "hint: " + step));
    }
  }
}
