package dev.linelore.cli.internal.serve.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkupTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          fix(cart): charge 1.5 times (#7) => fix(cart): charge 1.5 times (#7)
          [run](command:evil) => \\[run\\]\\(command\\:evil)
          <img src=x> &lt; => \\<img src=x\\> \\&lt;
          *a* _b_ `c` ~d~ e|f => \\*a\\* \\_b\\_ \\`c\\` \\~d\\~ e\\|f
          WWW.evil.example a@b.example => WWW\\.evil.example a\\@b.example
          $(alert) \\[ => \\$\\(alert) \\\\\\[
          """)
  void escapesWhatMarkdownWouldActOn(String text, String escaped) {
    assertThat(Markup.MARKDOWN.text(text)).isEqualTo(escaped);
    assertThat(Markup.PLAIN.text(text)).isEqualTo(text);
  }

  @Test
  void textCannotStartALine() {
    assertThat(Markup.MARKDOWN.text("a\n\n# b\rc")).doesNotContain("\n", "\r");
  }

  @Test
  void linksOnlyToWebPagesAndKeepsTheLinkWhole() {
    assertThat(Markup.MARKDOWN.link("#1", Optional.of(URI.create("command:evil")))).isEqualTo("#1");
    assertThat(Markup.MARKDOWN.link("#1", Optional.of(URI.create("https://forge.example/a)(b"))))
        .isEqualTo("[#1](https://forge.example/a%29%28b)");
  }
}
