package dev.linelore.cli.internal.output.view;

import dev.linelore.api.Comment;
import dev.linelore.api.Commit;
import dev.linelore.api.Reasons;
import dev.linelore.api.ReviewThread;
import dev.linelore.cli.internal.output.format.DateStyle;
import dev.linelore.cli.internal.terminal.OutputDevice;
import dev.linelore.cli.internal.terminal.Style;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.net.URI;

/** What {@code --why} adds. Other people's words stand behind a bar, apart from ours. */
final class ReasonsView {
  private static final int LABEL_WIDTH = 15;
  private static final String QUOTED = "  │ ";

  private final TwoColumnLayout page;
  private final OutputDevice screen;

  ReasonsView(TwoColumnLayout page, OutputDevice screen) {
    this.page = page;
    this.screen = screen;
  }

  void add(Reasons reasons) {
    reasons.description().ifPresent(text -> quote(screen.paint(Style.BOLD, "Description"), text));
    for (Reasons.Message message : reasons.messages()) {
      Commit commit = message.commit();
      quote(
          screen.paint(Style.BOLD, "Message")
              + " of "
              + screen.paint(Style.COMMIT, commit.id().abbreviated())
              + screen.paint(Style.DIM, " by " + commit.mappedAuthor().name()),
          message.body());
    }
    if (reasons.description().isEmpty() && reasons.messages().isEmpty()) {
      page.line("");
      page.line("  " + screen.paint(Style.DIM, "Nothing is said beyond the title"));
    }
    String label = "";
    for (Fact fact : Fact.of(reasons)) {
      if (label.isEmpty()) {
        page.line("");
      }
      fact(fact.label().equals(label) ? "" : fact.label(), fact);
      label = fact.label();
    }
    reasons.threads().forEach(this::thread);
  }

  private void quote(String heading, String text) {
    page.line("");
    page.line("  " + heading);
    page.prose(QUOTED, Style.PLAIN, text);
  }

  private void fact(String label, Fact fact) {
    String address =
        fact.url().map(URI::toString).filter(url -> !url.equals(fact.name())).orElse("");
    String lead = "  " + screen.paint(Style.BOLD, label) + TerminalText.padding(label, LABEL_WIDTH);
    page.row(
        lead
            + screen.link(
                fact.url().isPresent() ? Style.LINK : Style.PLAIN, fact.name(), fact.url())
            + "  ",
        LABEL_WIDTH + TerminalText.width(fact.name()) + 4,
        Style.DIM,
        fact.detail().isEmpty() ? address : fact.detail(),
        "");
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
