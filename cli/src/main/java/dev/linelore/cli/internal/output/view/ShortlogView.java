package dev.linelore.cli.internal.output.view;

import dev.linelore.api.PullRequest;
import dev.linelore.api.ShortlogReport;
import dev.linelore.cli.internal.output.format.FormatInput;
import dev.linelore.cli.internal.output.format.PrettyFormat;
import dev.linelore.cli.internal.terminal.OutputDevice;
import dev.linelore.cli.internal.terminal.Style;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.util.Optional;

/** The layout of {@code git shortlog}, with a pull request's number after its title. */
public final class ShortlogView {
  private static final int COUNT_WIDTH = 6;

  private ShortlogView() {}

  /** Returns the counts alone. */
  public static String summary(ShortlogReport report) {
    var text = new StringBuilder();
    for (ShortlogReport.Group group : report.groups()) {
      String count = Integer.toString(group.entries().size());
      text.append(TerminalText.padding(count, COUNT_WIDTH))
          .append(count)
          .append('\t')
          .append(TerminalText.line(group.name()))
          .append('\n');
    }
    return text.toString();
  }

  public static String of(
      ShortlogReport report,
      Optional<PrettyFormat> format,
      Wrapping wrapping,
      OutputDevice screen) {
    var text = new StringBuilder();
    for (ShortlogReport.Group group : report.groups()) {
      text.append(screen.paint(Style.BOLD, group.name()))
          .append(" (")
          .append(group.entries().size())
          .append("):\n");
      for (ShortlogReport.Entry entry : group.entries()) {
        text.append(
                format.isPresent()
                    ? String.join("\n", wrapping.apply(format.get().text(FormatInput.of(entry))))
                    : titled(entry, wrapping, screen))
            .append('\n');
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static String titled(ShortlogReport.Entry entry, Wrapping wrapping, OutputDevice screen) {
    String title = entry.title().isEmpty() ? "<none>" : TerminalText.line(entry.title());
    title = entry.reverted() ? "[reverted] " + title : title;
    if (entry.pullRequest().isEmpty()) {
      return String.join("\n", wrapping.apply(title));
    }
    PullRequest pull = entry.pullRequest().get();
    String label = Labels.name(entry.answer().orElseThrow());
    String cited = "(" + label + ")";
    String lines =
        String.join("\n", wrapping.apply(title.endsWith(cited) ? title : title + " " + cited));
    return lines.substring(0, lines.length() - cited.length())
        + "("
        + screen.link(Style.GOOD, label, pull.url())
        + ")";
  }
}
