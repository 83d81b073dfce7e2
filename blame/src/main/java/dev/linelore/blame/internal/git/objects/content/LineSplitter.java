package dev.linelore.blame.internal.git.objects.content;

import java.util.Arrays;

/** Finds where a text's lines start, and hashes them. For one use. */
final class LineSplitter {
  private static final long FNV_OFFSET = 0xCBF29CE484222325L;
  private static final long FNV_PRIME = 0x100000001B3L;

  /** How far on in another version a line is looked for, after the two have differed. */
  private static final int REACH = 400;

  /** Shorter lines are too common to show where two versions agree again. */
  private static final int SHORTEST_DISTINCTIVE_LINE = 16;

  private final TreePath path;
  private final byte[] bytes;
  private int[] starts;
  private long[] keys = new long[0];
  private int lines;

  LineSplitter(TreePath path, byte[] bytes) {
    this.path = path;
    this.bytes = bytes;
    this.starts = new int[16 + Math.min(bytes.length / 24, FileSizeLimit.LINES)];
  }

  static long key(byte[] bytes, int from, int to) {
    long hash = FNV_OFFSET;
    for (int at = from; at < to; at++) {
      byte next = bytes[at];
      if (next > ' ' || !isSpace(next)) {
        hash = (hash ^ next) * FNV_PRIME;
      }
    }
    return hash;
  }

  static boolean isSpace(byte b) {
    return b == ' ' || (b >= '\t' && b <= '\r');
  }

  byte[] bytes() {
    return bytes;
  }

  int[] starts() {
    return Arrays.copyOf(starts, lines + 1);
  }

  /** Returns the lines' keys, after {@link #splitLike}. */
  long[] keys() {
    return Arrays.copyOf(keys, lines);
  }

  void split() {
    while (starts[lines] < bytes.length) {
      addLine();
    }
  }

  /** Compares with another version in bulk, so that only the lines that differ are read. */
  void splitLike(FileText other, long[] otherKeys) {
    keys = new long[starts.length];
    for (int theirs = 0; starts[lines] < bytes.length; ) {
      theirs += copyCommonLines(other, otherKeys, theirs);
      for (int misses = 0; starts[lines] < bytes.length; ) {
        addLine();
        keys[lines - 1] = key(bytes, starts[lines - 1], starts[lines]);
        boolean distinctive = starts[lines] - starts[lines - 1] >= SHORTEST_DISTINCTIVE_LINE;
        // The longer the two have differed, the more seldom it pays to look.
        int found = distinctive && Integer.bitCount(++misses) <= 2 ? find(otherKeys, theirs) : -1;
        if (found >= 0) {
          theirs = found + 1;
          break;
        }
      }
    }
  }

  private int copyCommonLines(FileText other, long[] otherKeys, int from) {
    int[] theirs = other.lineStarts();
    int common =
        Arrays.mismatch(
            bytes, starts[lines], bytes.length, other.bytes(), theirs[from], other.length());
    int found =
        common < 0
            ? other.size()
            : Arrays.binarySearch(theirs, from, theirs.length, theirs[from] + common);
    // Their last line may lack its line end.
    int count = Math.max(0, Math.min(found < 0 ? -found - 2 : found, other.size() - 1) - from);
    reserve(count);
    System.arraycopy(otherKeys, from, keys, lines, count);
    int shift = starts[lines] - theirs[from];
    for (int i = 1; i <= count; i++) {
      starts[lines + i] = theirs[from + i] + shift;
    }
    lines += count;
    return count;
  }

  /** Looks for the last line ahead, and then behind, where a false match may have left it. */
  private int find(long[] otherKeys, int from) {
    long key = keys[lines - 1];
    for (int line = from, end = Math.min(otherKeys.length, from + REACH); line < end; line++) {
      if (otherKeys[line] == key) {
        return line;
      }
    }
    for (int line = from - 1, end = Math.max(0, from - REACH); line >= end; line--) {
      if (otherKeys[line] == key) {
        return line;
      }
    }
    return -1;
  }

  private void addLine() {
    byte[] text = bytes;
    int at = starts[lines];
    while (at < text.length && text[at] != '\n') {
      at++;
    }
    reserve(1);
    starts[++lines] = Math.min(text.length, at + 1);
  }

  private void reserve(int more) {
    if (lines + more > FileSizeLimit.LINES) {
      throw FileSizeLimit.tooManyLines(path);
    }
    if (lines + more >= starts.length) {
      starts = Arrays.copyOf(starts, 2 * (lines + more));
      keys = keys.length == 0 ? keys : Arrays.copyOf(keys, starts.length);
    }
  }
}
