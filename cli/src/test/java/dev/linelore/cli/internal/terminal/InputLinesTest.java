package dev.linelore.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.ErrorCode;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class InputLinesTest {
  private static final List<String> ENTRIES = List.of("a.py:1", "größe 表.py:2", "HEAD");

  @Property(tries = 300, seed = "7")
  void readsEverySavedFormHoweverItArrives(
      @ForAll @IntRange(max = 4) int encoding,
      @ForAll @IntRange(max = 2) int lineEnd,
      @ForAll boolean marked,
      @ForAll boolean ended,
      @ForAll @IntRange(min = 1, max = 40) int piece) {
    String charset = List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE").get(encoding);
    String end = List.of("\n", "\r\n", "\r").get(lineEnd);
    String text =
        (marked || charset.contains("32") ? "\uFEFF" : "")
            + String.join(" " + end + end + "\t", ENTRIES)
            + (ended ? end : "");
    var lines = new InputLines(new Trickle(text.getBytes(Charset.forName(charset)), piece));

    var read = new ArrayList<String>();
    for (List<InputLines.Entry> batch = lines.next(); !batch.isEmpty(); batch = lines.next()) {
      batch.forEach(entry -> read.add(entry.text()));
    }

    assertThat(read).isEqualTo(ENTRIES);
  }

  @Test
  void dropsColours() {
    var input =
        new ByteArrayInputStream("\u001b[35ma.py\u001b[m:\u001b[1;32m2\u001b[m\n".getBytes(UTF_8));

    assertThat(new InputLines(input).next()).map(InputLines.Entry::text).containsExactly("a.py:2");
  }

  @Test
  void handsOnWhatIsWaitingAsOneBatchWithoutWaitingForMore() {
    var input = new Trickle("a:1\nb:2\nc:3\n".getBytes(UTF_8), 10);
    var lines = new InputLines(input);

    assertThat(lines.next()).map(InputLines.Entry::text).containsExactly("a:1", "b:2");
    assertThat(input.position).isEqualTo(10);
    assertThat(lines.next()).map(InputLines.Entry::text).containsExactly("c:3");
  }

  @Test
  void aLineOverTheLimitFailsAlone() {
    var lines =
        new InputLines(
            new ByteArrayInputStream(
                ("a:1\n" + "x".repeat(3 << 20) + "\nb:2\nc:3").getBytes(UTF_8)));
    assertThat(lines.next()).map(InputLines.Entry::text).containsExactly("a:1");
    assertThat(lines.next())
        .map(entry -> entry.error().orElseThrow().code())
        .containsExactly(ErrorCode.LIMIT_EXCEEDED);
    assertThat(Stream.of(lines.next(), lines.next()).flatMap(List::stream))
        .map(InputLines.Entry::text)
        .containsExactly("b:2", "c:3");
  }

  /** A slow pipe: each read gives one piece, and nothing is ever waiting. */
  private static final class Trickle extends InputStream {
    private final byte[] bytes;
    private final int piece;
    private int position;

    Trickle(byte[] bytes, int piece) {
      this.bytes = bytes;
      this.piece = piece;
    }

    @Override
    public int read() {
      return position < bytes.length ? bytes[position++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
      int count = Math.min(Math.min(piece, length), bytes.length - position);
      System.arraycopy(bytes, position, buffer, offset, count);
      position += count;
      return count == 0 ? -1 : count;
    }
  }
}
