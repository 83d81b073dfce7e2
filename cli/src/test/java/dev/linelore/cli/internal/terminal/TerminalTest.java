package dev.linelore.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class TerminalTest {
  private static final OutputDevice COLOUR = new OutputDevice(true, true, 80);

  @Test
  void replacesWhatWouldActOnATerminal() {
    assertThat(TerminalText.line("a\033[2Jb\rc\u009bd\u202ee\u2066f\tg\nh"))
        .isEqualTo("a�[2Jb�c�d�e�f g h");
    assertThat(TerminalText.block("a\r\n\tb\007")).isEqualTo("a\n\tb�");
  }

  @Test
  void measuresInColumns() {
    assertThat(TerminalText.width("表e\u0301🚀")).isEqualTo(5);
    assertThat(TerminalText.fit("注文を合計", 6)).isEqualTo("注文…");
    assertThat(TerminalText.fit("sixsix", 6)).isEqualTo("sixsix");
  }

  @Test
  void wrapsAtSpacesAndKeepsLongWordsWhole() {
    assertThat(TerminalText.wrap("see it at https://example.com/long or not", 9))
        .containsExactly("see it at", "https://example.com/long", "or not");
  }

  @Test
  void linksOnlyWebPages() {
    assertThat(COLOUR.link(Style.PLAIN, "#1", Optional.of(URI.create("https://example.com/1"))))
        .isEqualTo("\033]8;;https://example.com/1\033\\#1\033]8;;\033\\");
    assertThat(COLOUR.link(Style.PLAIN, "#1", Optional.of(URI.create("file://localhost/1"))))
        .isEqualTo("#1");
    assertThatThrownBy(
            () -> Browser.open(URI.create("file:///notes.txt"), Map.of("BROWSER", "true")))
        .hasMessageContaining("is not http or https");
  }

  @Test
  void showsProgressAfterASecondOnATerminalAndErasesIt() {
    var now = new AtomicLong();
    var shown = new ByteArrayOutputStream();
    var piped = new ByteArrayOutputStream();
    List<Messages> both =
        List.of(
            new Messages(new Printer(shown), COLOUR.withoutColour(), false, now::get),
            new Messages(new Printer(piped), OutputDevice.NONE, false, now::get));

    both.forEach(messages -> messages.progress("indexing", 1, 4));
    now.set(Duration.ofSeconds(2).toNanos());
    both.forEach(messages -> messages.progress("indexing", 2, 4));
    both.forEach(messages -> messages.warn(List.of("slow", "slow")));

    assertThat(shown.toString(UTF_8))
        .isEqualTo("\r\033[Kindexing: 50% (2/4)\r\033[Kwarning: slow\n");
    assertThat(piped.toString(UTF_8)).isEqualTo("warning: slow\n");
  }
}
