package dev.linelore.blame.internal.git.objects.content;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.api.LineLoreException;
import dev.linelore.internal.backend.text.SavedText;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A file's bytes, cut into lines that count from 0. Immutable.
 *
 * <p>UTF-16 and UTF-32 become UTF-8, and a byte-order mark is dropped. All other bytes stay as they
 * are, so lines in a legacy code page compare correctly without that page being known.
 */
public final class FileText {
  private static final int SNIFFED_BYTES = 8000;
  private static final int WIDE_SNIFFED_BYTES = 256;
  private static final byte[] UTF_8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

  private final byte[] bytes;

  /** Where each line starts, and then where the last one ends. */
  private final int[] starts;

  private volatile long @Nullable [] keys;
  private volatile @Nullable Boolean utf8;

  private FileText(byte[] bytes, int[] starts) {
    this.bytes = bytes;
    this.starts = starts;
  }

  /**
   * Cuts a file into lines.
   *
   * @throws LineLoreException if it is past the limits
   */
  public static FileText of(TreePath path, byte[] contents) {
    return of(path, contents, null);
  }

  /** Takes over what is known of another version's lines, wherever their bytes are the same. */
  static FileText of(TreePath path, byte[] contents, @Nullable FileText similar) {
    FileSizeLimit.checkBytes(path, contents.length);
    var lines = new LineSplitter(path, withLineFeeds(narrowed(contents)));
    long[] known = similar == null ? null : similar.keys;
    if (similar == null || known == null) {
      lines.split();
    } else {
      lines.splitLike(similar, known);
    }
    var text = new FileText(lines.bytes(), lines.starts());
    text.keys = known == null ? null : lines.keys();
    return text;
  }

  /** Applies git's test, a zero byte near the start, to all but UTF-16 and UTF-32. */
  public static boolean isBinary(byte[] contents) {
    return hasZero(contents, SNIFFED_BYTES) && SavedText.wideCharset(contents).isEmpty();
  }

  /** Returns the number of lines. */
  public int size() {
    return starts.length - 1;
  }

  /** Returns the number of bytes. */
  public int length() {
    return bytes.length;
  }

  /** Returns the number of bytes in a line and its end. */
  public int length(int line) {
    return starts[line + 1] - starts[line];
  }

  /** Returns a line for people to read, without its end. */
  public String line(int line) {
    return SavedText.decode(Arrays.copyOfRange(bytes, starts[line], end(line)));
  }

  /** As {@link #line(int)}, for a file whose code page is asked for if it is not UTF-8. */
  public String line(int line, Supplier<Optional<Charset>> codePage) {
    byte[] text = Arrays.copyOfRange(bytes, starts[line], end(line));
    Optional<Charset> charset = isUtf8() ? Optional.empty() : codePage.get();
    return charset.isPresent() ? new String(text, charset.get()) : SavedText.decode(text);
  }

  private boolean isUtf8() {
    Boolean known = utf8;
    if (known == null) {
      known = SavedText.isUtf8(bytes);
      utf8 = known;
    }
    return known;
  }

  /** Returns the bytes themselves, which must not be changed. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns where each line starts, and then where the last one ends. It must not be changed. */
  public int[] lineStarts() {
    return starts;
  }

  /** Returns for each line a hash of all but its whitespace. It must not be changed. */
  public long[] keys() {
    long[] known = keys;
    if (known == null) {
      known = new long[size()];
      for (int line = 0; line < known.length; line++) {
        known[line] = LineSplitter.key(bytes, starts[line], starts[line + 1]);
      }
      keys = known;
    }
    return known;
  }

  /** Counts a line's letters and digits, as a measure of what it proves. */
  public int weight(int line) {
    int weight = 0;
    for (int at = starts[line]; at < starts[line + 1]; at++) {
      int lower = bytes[at] | 0x20;
      if (bytes[at] < 0
          || (lower >= 'a' && lower <= 'z')
          || (bytes[at] >= '0' && bytes[at] <= '9')) {
        weight++;
      }
    }
    return weight;
  }

  /** Returns whether any line of a range has a letter or a digit. */
  public boolean hasWords(int from, int to) {
    for (int line = from; line < to; line++) {
      if (weight(line) > 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the bytes of whitespace that a line starts with, or -1 if it is blank. */
  public int indent(int line) {
    int first = skipSpace(starts[line], starts[line + 1]);
    return first == starts[line + 1] ? -1 : first - starts[line];
  }

  /** Returns how a line differs from a line of another text. Line ends do not count. */
  public LineEquality compare(int line, FileText other, int otherLine) {
    int end = end(line);
    int otherEnd = other.end(otherLine);
    if (Arrays.equals(bytes, starts[line], end, other.bytes, other.starts[otherLine], otherEnd)) {
      return LineEquality.SAME;
    }
    int at = skipSpace(starts[line], end);
    int otherAt = other.skipSpace(other.starts[otherLine], otherEnd);
    if (Arrays.equals(bytes, at, end, other.bytes, otherAt, otherEnd)) {
      return LineEquality.INDENTED;
    }
    while (at < end && otherAt < otherEnd && bytes[at] == other.bytes[otherAt]) {
      at = skipSpace(at + 1, end);
      otherAt = other.skipSpace(otherAt + 1, otherEnd);
    }
    return at == end && otherAt == otherEnd ? LineEquality.RESPACED : LineEquality.DIFFERENT;
  }

  /** Counts the lines that both texts start with. */
  public int commonHead(FileText other) {
    int mismatch = Arrays.mismatch(bytes, other.bytes);
    if (mismatch < 0) {
      return size();
    }
    int found = Arrays.binarySearch(starts, mismatch);
    int lines = found < 0 ? -found - 2 : found;
    return lines > 0 && bytes[starts[lines] - 1] != '\n' ? lines - 1 : lines;
  }

  /** Counts the lines that both texts end with, up to a limit. */
  public int commonTail(FileText other, int limit) {
    int lines = 0;
    for (int stride = 256; stride > 0; stride /= 4) {
      while (lines + stride <= limit && endAlike(other, lines, lines + stride)) {
        lines += stride;
      }
    }
    return lines;
  }

  private boolean endAlike(FileText other, int known, int lines) {
    return Arrays.equals(
        bytes,
        starts[size() - lines],
        starts[size() - known],
        other.bytes,
        other.starts[other.size() - lines],
        other.starts[other.size() - known]);
  }

  private int end(int line) {
    int end = starts[line + 1];
    if (end > starts[line] && bytes[end - 1] == '\n') {
      end--;
    }
    return end > starts[line] && bytes[end - 1] == '\r' ? end - 1 : end;
  }

  private int skipSpace(int from, int to) {
    int at = from;
    while (at < to && LineSplitter.isSpace(bytes[at])) {
      at++;
    }
    return at;
  }

  /** Where carriage returns alone end a file's lines, they count as git's line feeds do. */
  private static byte[] withLineFeeds(byte[] contents) {
    int returns = 0;
    for (int at = 0; at < contents.length - 1; at++) {
      if (contents[at] == '\n') {
        return contents;
      }
      returns += contents[at] == '\r' && contents[at + 1] != '\n' ? 1 : 0;
    }
    return returns == 0
        ? contents
        : new String(contents, ISO_8859_1)
            .replace("\r\n", "\n")
            .replace('\r', '\n')
            .getBytes(ISO_8859_1);
  }

  private static byte[] narrowed(byte[] contents) {
    int mark = UTF_8_MARK.length;
    if (contents.length >= mark && Arrays.equals(contents, 0, mark, UTF_8_MARK, 0, mark)) {
      return Arrays.copyOfRange(contents, mark, contents.length);
    }
    boolean mayBeWide =
        contents.length > 0 && (contents[0] < 0 || hasZero(contents, WIDE_SNIFFED_BYTES));
    return mayBeWide && SavedText.wideCharset(contents).isPresent()
        ? SavedText.decode(contents).getBytes(UTF_8)
        : contents;
  }

  private static boolean hasZero(byte[] contents, int within) {
    int sniffed = Math.min(contents.length, within);
    for (int at = 0; at < sniffed; at++) {
      if (contents[at] == 0) {
        return true;
      }
    }
    return false;
  }

  /** How two lines differ. */
  public enum LineEquality {
    SAME,
    /** In their indentation alone. */
    INDENTED,
    /** In whitespace alone, some of it after the indentation. */
    RESPACED,
    DIFFERENT
  }
}
