package dev.linelore.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.internal.backend.text.SavedText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a list as {@link SavedText} would, but hands on each line as soon as it has arrived. */
public final class InputLines {
  private static final int BATCH_BYTES = 1 << 20;
  private static final int LONGEST_UNIT = 4;
  private static final int QUOTED_BYTES = 80;

  private final InputStream in;
  private final byte[] buffer = new byte[BATCH_BYTES];
  private int length;
  private boolean ended;
  private boolean inLongLine;
  private @Nullable Charset charset;

  public InputLines(InputStream in) {
    this.in = in;
  }

  /** A line; or the start of one that is over the limit, with that error. */
  public record Entry(String text, Optional<LineLoreException> error) {}

  /** Waits for an entry, and returns it with all others that are waiting. None means the end. */
  public List<Entry> next() {
    List<Entry> entries = List.of();
    while (entries.isEmpty() && !ended) {
      fill();
      entries = takeWholeLines();
    }
    return entries;
  }

  private void fill() {

    try {
      do {
        int read = in.read(buffer, length, buffer.length - length);
        ended = read < 0;
        length += Math.max(read, 0);
      } while (!ended && length < buffer.length && in.available() > 0);
    } catch (IOException e) {
      throw new LineLoreException(
          ErrorCode.UNKNOWN,
          "cannot read standard input: " + e.getMessage(),
          "pipe a list in, or redirect a file",
          e);
    }
  }

  private List<Entry> takeWholeLines() {
    Charset encoding = charset != null ? charset : guessCharset();
    if (inLongLine) {
      int end = endOfLine(encoding, false);
      inLongLine = end == 0;
      take(inLongLine ? length - length % LONGEST_UNIT : end);
    }
    int end = ended && !inLongLine ? length : endOfLine(encoding, true);
    if (end == 0 && length == buffer.length) {
      charset = encoding;
      inLongLine = true;
      var error =
          new LineLoreException(
              ErrorCode.LIMIT_EXCEEDED,
              "a line of standard input is longer than 1 MB",
              "give one entry on each line; `cut -d: -f1,2` keeps the places that grep prints");
      return List.of(
          new Entry(new String(take(length), 0, QUOTED_BYTES, encoding) + "…", Optional.of(error)));
    }
    if (end == 0 || mayBeHalfAWideLineEnd()) {
      return List.of();
    }
    charset = encoding;
    byte[] lines = take(end);
    return SavedText.entries(
            encoding.equals(UTF_8) ? lines : new String(lines, encoding).getBytes(UTF_8))
        .stream()
        .map(line -> new Entry(withoutColour(line), Optional.empty()))
        .toList();
  }

  /** Compilers and {@code git grep} can be told to colour what they print even in a pipe. */
  private static String withoutColour(String line) {
    return line.indexOf('\u001b') < 0 ? line : line.replaceAll("\\e\\[[\\d;]{0,40}[mK]", "");
  }

  private byte[] take(int count) {
    byte[] taken = Arrays.copyOf(buffer, count);
    System.arraycopy(buffer, count, buffer, 0, length - count);
    length -= count;
    return taken;
  }

  private Charset guessCharset() {
    return SavedText.wideCharset(Arrays.copyOf(buffer, length - length % 2)).orElse(UTF_8);
  }

  /** Too few bytes show no encoding, and no entry is that short. */
  private boolean mayBeHalfAWideLineEnd() {
    return charset == null
        && !ended
        && length < LONGEST_UNIT
        && (length == 1 || buffer[0] == 0 || buffer[1] == 0);
  }

  /** Returns where the first or the last whole line ends, or 0. */
  private int endOfLine(Charset encoding, boolean last) {
    byte[] feed = "\n".getBytes(encoding);
    byte[] carriageReturn = "\r".getBytes(encoding);
    int unit = feed.length;
    int units = length / unit;
    for (int i = 0; i < units; i++) {
      int end = (last ? units - i : i + 1) * unit;
      if (Arrays.equals(buffer, end - unit, end, feed, 0, unit)
          || Arrays.equals(buffer, end - unit, end, carriageReturn, 0, unit)) {
        return end;
      }
    }
    return 0;
  }
}
