package dev.linelore.cli.internal.serve.lsp;

import dev.linelore.cli.internal.output.markdown.MarkdownText;
import dev.linelore.cli.internal.terminal.Browser;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** The two formats of a hover. */
enum Markup {
  MARKDOWN,
  PLAIN;

  /** Returns other people's text so that it shows as written, provided that it starts no line. */
  String text(String untrusted) {
    return this == PLAIN ? TerminalText.line(untrusted) : MarkdownText.escaped(untrusted);
  }

  /** Returns a label of ours, with its link if that is a web page. */
  String link(String label, Optional<URI> target) {
    return this == PLAIN
        ? label
            + target
                .filter(Browser::isWebPage)
                .map(page -> " <" + page.toASCIIString() + ">")
                .orElse("")
        : MarkdownText.link(label, target);
  }

  MarkupContent paragraphs(List<String> paragraphs) {
    return new MarkupContent(
        this == PLAIN ? MarkupKind.PLAINTEXT : MarkupKind.MARKDOWN,
        String.join("\n\n", paragraphs));
  }
}
