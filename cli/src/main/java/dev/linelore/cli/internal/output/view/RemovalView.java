package dev.linelore.cli.internal.output.view;

import dev.linelore.api.RemovalReport;
import dev.linelore.cli.internal.output.format.FormatInput;
import dev.linelore.cli.internal.terminal.OutputDevice;
import dev.linelore.cli.internal.terminal.Style;
import java.util.StringJoiner;

/** What became of a file or of each run of lines, and then the answer as a trace shows it. */
public final class RemovalView {
  private RemovalView() {}

  public static String of(RemovalReport report, OutputDevice screen) {
    var parts = new StringJoiner("\n");
    for (RemovalReport.Part part : report.parts()) {
      var page = new TwoColumnLayout(screen);
      String place =
          part.path()
              + (part.lines().isEmpty()
                  ? ""
                  : ":" + FormatInput.range(part.lines().firstKey(), part.lines().lastKey()));
      page.line(screen.paint(Style.BOLD, place) + " " + fate(part, screen));
      if (part.fate() != RemovalReport.Fate.PRESENT) {
        CodeListing.add(page, screen, "  ", part.lines());
      }
      parts.add(page.text() + (part.nodes().isEmpty() ? "" : AnswerView.answerAlone(part, screen)));
    }
    return parts.toString();
  }

  private static String fate(RemovalReport.Part part, OutputDevice screen) {
    String now =
        screen.paint(
            Style.LINK,
            part.newPath().orElse("")
                + (part.newLine().isPresent() ? ":" + part.newLine().getAsInt() : ""));
    boolean file = part.lines().isEmpty();
    return switch (part.fate()) {
      case DELETED -> "was " + screen.paint(Style.ERROR, file ? "deleted" : "deleted or rewritten");
      case MOVED -> "was " + (file ? "renamed" : "moved") + " to " + now;
      case PRESENT ->
          "was not removed" + (file ? ": HEAD still has it" : ": HEAD has it at " + now);
      case NEVER_MERGED -> "is from another branch, and HEAD never had it";
    };
  }
}
