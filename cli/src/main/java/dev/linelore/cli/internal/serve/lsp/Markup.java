package dev.linelore.cli.internal.serve.lsp;

import dev.linelore.cli.internal.terminal.Browser;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** The two formats of a hover. */
enum Markup {
  MARKDOWN,
  PLAIN;

  /** What starts inline markup, HTML, an entity, an editor's icon or a bare link. */
  private static final Pattern ACTIVE =
      Pattern.compile("[\\\\`*_\\[\\]<>&~|$@]|(?<=[]$])\\(|:(?=\\S)|(?<=(?i:www))\\.");

  /** Returns other people's text so that it shows as written, provided that it starts no line. */
  String text(String untrusted) {
    String line = TerminalText.line(untrusted);
    return this == PLAIN ? line : ACTIVE.matcher(line).replaceAll("\\\\$0");
  }

  /** Returns a label of ours, with its link if that is a web page. */
  String link(String label, Optional<URI> target) {
    return target
        .filter(Browser::isWebPage)
        .map(URI::toASCIIString)
        .map(
            page ->
                this == PLAIN
                    ? label + " <" + page + ">"
                    : "[" + label + "](" + page.replace("(", "%28").replace(")", "%29") + ")")
        .orElse(label);
  }

  MarkupContent paragraphs(List<String> paragraphs) {
    return new MarkupContent(
        this == PLAIN ? MarkupKind.PLAINTEXT : MarkupKind.MARKDOWN,
        String.join("\n\n", paragraphs));
  }
}
