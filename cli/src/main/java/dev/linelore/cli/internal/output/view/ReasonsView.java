package dev.linelore.cli.internal.output.view;

import dev.linelore.api.Comment;
import dev.linelore.api.Reasons;
import dev.linelore.api.ReviewThread;
import dev.linelore.cli.internal.output.format.DateStyle;
import dev.linelore.cli.internal.terminal.OutputDevice;
import dev.linelore.cli.internal.terminal.Style;
import dev.linelore.cli.internal.terminal.TerminalText;

/** What {@code --why} adds. Other people's words stand behind a bar, apart from ours. */
final class ReasonsView {
  private static final String QUOTED = "  │ ";

  private final TwoColumnLayout page;
  private final OutputDevice screen;

  ReasonsView(TwoColumnLayout page, OutputDevice screen) {
    this.page = page;
    this.screen = screen;
  }

  void add(Reasons reasons) {
    String description = withoutComments(reasons.description().orElse(""));
    page.line("");
    page.line(
        "  "
            + (description.isBlank()
                ? screen.paint(Style.DIM, "No description")
                : screen.paint(Style.BOLD, "Description")));
    if (!description.isBlank()) {
      page.prose(QUOTED, Style.PLAIN, description);
    }
    if (!reasons.approvers().isEmpty()) {
      page.line("");
      page.line(
          "  "
              + screen.paint(Style.BOLD, "Approved")
              + " by "
              + TerminalText.line(String.join(", ", reasons.approvers())));
    }
    reasons.threads().forEach(this::thread);
  }

  private void thread(ReviewThread thread) {
    String lines =
        thread.startLine() + (thread.endLine() == thread.startLine() ? "" : "-" + thread.endLine());
    page.line("");
    page.line(
        "  "
            + screen.paint(Style.BOLD, "Review")
            + " of "
            + TerminalText.line(thread.path())
            + ":"
            + lines
            + screen.paint(Style.DIM, thread.outdated() ? " (outdated)" : ""));
    for (Comment comment : thread.comments()) {
      String day = comment.createdAt().map(moment -> "  " + DateStyle.day(moment)).orElse("");
      page.line(
          "  "
              + screen.link(Style.LINK, comment.author().orElse("a deleted account"), comment.url())
              + screen.paint(Style.DIM, day));
      page.prose(QUOTED, Style.PLAIN, withoutComments(comment.body()));
    }
  }

  /** Drops the HTML comments of a template, which the forge does not show either. */
  private static String withoutComments(String markdown) {
    var shown = new StringBuilder();
    int from = 0;
    for (int open = markdown.indexOf("<!--"); open >= 0; open = markdown.indexOf("<!--", from)) {
      int close = markdown.indexOf("-->", open);
      if (close < 0) {
        break;
      }
      shown.append(markdown, from, open);
      from = close + "-->".length();
    }
    return shown.append(markdown, from, markdown.length()).toString();
  }
}
