package dev.linelore.cli.internal.output.markdown;

import static java.util.stream.Collectors.joining;

import dev.linelore.cli.internal.terminal.Browser;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.net.URI;
import java.util.Collection;
import java.util.Optional;
import java.util.regex.Pattern;

/** Keeps other people's text from acting as Markdown. */
public final class MarkdownText {
  /** What starts inline markup, HTML, an entity, an editor's icon or a bare link. */
  private static final Pattern ACTIVE =
      Pattern.compile("[\\\\`*_\\[\\]<>&~|$@]|(?<=[]$])\\(|:(?=\\S)|(?<=(?i:www))\\.");

  /** What a forge turns into a mention or a cross-reference, escaped or not. */
  private static final Pattern MENTION = Pattern.compile("@|[#!](?=\\d)|(?i:\\bGH-)(?=\\d)");

  private static final String ZERO_WIDTH_SPACE = "&#8203;";

  private MarkdownText() {}

  /** Returns one line that shows as written, provided that it starts no line. */
  public static String escaped(String untrusted) {
    return ACTIVE.matcher(TerminalText.line(untrusted)).replaceAll("\\\\$0");
  }

  /** As {@link #escaped}, for a forge, where it must also notify nobody and close nothing. */
  static String inert(String untrusted) {
    return MENTION.matcher(escaped(untrusted)).replaceAll("$0" + ZERO_WIDTH_SPACE);
  }

  /** As {@link #inert}, for the start of a line, which must open no heading, list or code. */
  static String leading(String untrusted) {
    return inert(untrusted.strip()).replaceFirst("^(\\d*)([-+#=/.)])", "$1\\\\$2");
  }

  /** Returns a label that is safe already, with its link if that is a web page. */
  public static String link(String label, Optional<URI> target) {
    return target
        .filter(Browser::isWebPage)
        .map(
            page ->
                "["
                    + label
                    + "]("
                    + page.toASCIIString().replace("(", "%28").replace(")", "%29")
                    + ")")
        .orElse(label);
  }

  /** Returns a name with its link. Without one, it is kept from becoming a link by itself. */
  static String named(String name, Optional<URI> target) {
    return target.filter(Browser::isWebPage).isPresent()
        ? link(escaped(name), target)
        : inert(name);
  }

  /** Returns paragraphs as a quotation. */
  static String quoted(String untrusted) {
    return TerminalText.block(untrusted)
        .lines()
        .map(line -> line.isBlank() ? ">" : "> " + leading(line))
        .collect(joining("\n", "", "\n"));
  }

  /** Returns lines of code behind a fence that none of them can close. */
  static String fenced(Collection<String> lines) {
    String code = TerminalText.block(String.join("\n", lines));
    int longest =
        Pattern.compile("`+")
            .matcher(code)
            .results()
            .mapToInt(run -> run.group().length())
            .max()
            .orElse(0);
    String fence = "`".repeat(Math.max(3, longest + 1));
    return fence + "\n" + code + "\n" + fence + "\n";
  }
}
