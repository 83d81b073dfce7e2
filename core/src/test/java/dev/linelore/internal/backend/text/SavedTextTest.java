package dev.linelore.internal.backend.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedTextTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void aListReadsTheSameHoweverItWasSaved(String charset, boolean marked) {
    byte[] saved =
        ((marked ? "\uFEFF" : "") + " größe.py:1\u00A0\r\n\r\n\tb.py:2\rc.py:3")
            .getBytes(Charset.forName(charset));

    assertThat(SavedText.entries(saved)).containsExactly("größe.py:1", "b.py:2", "c.py:3");
  }

  @Test
  void zerosAloneDoNotMakeBytesUtf16() {
    assertThat(SavedText.wideCharset(new byte[] {1, 0, 2, 0, 3, 0, 0, 0})).isEmpty();
    assertThat(SavedText.wideCharset("a.py\0b.py\0".getBytes(UTF_8))).isEmpty();
  }

  @Test
  void aByteInACodePageSpoilsNoOther() {
    byte[] mixed =
        "\u00ef\u00bb\u00bfRen\u00c3\u00a9\u0092s\nZo\u00eb"
            .getBytes(Charset.forName("ISO-8859-1"));

    assertThat(SavedText.entries(mixed)).containsExactly("René’s", "Zoë");
  }
}
