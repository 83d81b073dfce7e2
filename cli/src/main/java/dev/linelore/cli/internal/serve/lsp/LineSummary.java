package dev.linelore.cli.internal.serve.lsp;

import dev.linelore.api.Span;
import dev.linelore.cli.internal.output.view.AttributionLabel;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A line's answer in few words, as plain text. It is the result of {@code linelore/line}.
 *
 * @param label the pull request, such as {@code #12}, or else the commit's short id
 * @param detail who wrote the line, and when it landed
 * @param url the pull request's page
 */
public record LineSummary(String label, String title, String detail, @Nullable String url) {
  private static final int WIDEST_TEXT = 60;

  /** Returns nothing for a line that is in no commit. */
  static Optional<LineSummary> of(Span line) {
    AttributionLabel label = AttributionLabel.ofLine(line);
    return line.origin()
        .map(
            commit ->
                new LineSummary(
                    TerminalText.line(label.label()),
                    TerminalText.fit(label.markedTitle(), WIDEST_TEXT),
                    TerminalText.fit(commit.mappedAuthor().name(), WIDEST_TEXT)
                        + " · "
                        + label.day(),
                    label.url().map(URI::toASCIIString).orElse(null)));
  }
}
