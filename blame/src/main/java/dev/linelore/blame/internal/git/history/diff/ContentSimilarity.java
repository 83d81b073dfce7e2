package dev.linelore.blame.internal.git.history.diff;

import java.util.Arrays;

/**
 * How much two files share, measured as git does: in bytes of equal lines, a long line counting as
 * pieces of 64. A patch names the percentage, so it is part of a patch's id.
 */
final class ContentSimilarity {
  static final int IDENTICAL = 60_000;

  private static final int PIECE = 64;
  private static final int BUCKETS = 107_927;

  private final int size;

  /** Each piece as its hash in the high half and its length in the low, sorted. */
  private final long[] pieces;

  ContentSimilarity(byte[] contents, boolean text) {
    size = contents.length;
    long[] found = new long[16];
    int count = 0;
    long state = 0;
    int length = 0;
    for (int i = 0; i < size; i++) {
      int c = contents[i] & 0xFF;
      if (text && c == '\r' && i + 1 < size && contents[i + 1] == '\n') {
        continue;
      }
      state = Long.rotateLeft(state, 7) + ((long) c << Integer.SIZE);
      if (++length == PIECE || c == '\n' || i + 1 == size) {
        found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
        long hash =
            Integer.remainderUnsigned((int) (state >>> Integer.SIZE) + (int) state * 0x61, BUCKETS);
        found[count++] = hash << Integer.SIZE | length;
        state = 0;
        length = 0;
      }
    }
    pieces = Arrays.copyOf(found, count);
    Arrays.sort(pieces);
  }

  /** Returns the share of the larger file that is in both, out of {@link #IDENTICAL}. */
  int to(ContentSimilarity other) {
    long shared = 0;
    for (int i = 0, j = 0; i < pieces.length && j < other.pieces.length; ) {
      long hash = Math.min(pieces[i], other.pieces[j]) >>> Integer.SIZE;
      int here = 0;
      int there = 0;
      while (i < pieces.length && pieces[i] >>> Integer.SIZE == hash) {
        here += (int) pieces[i++];
      }
      while (j < other.pieces.length && other.pieces[j] >>> Integer.SIZE == hash) {
        there += (int) other.pieces[j++];
      }
      shared += Math.min(here, there);
    }
    return (int) (shared * IDENTICAL / Math.max(1, Math.max(size, other.size)));
  }

  /** Returns false if the sizes alone show that less than half is shared. */
  boolean isNear(ContentSimilarity other) {
    return 2L * Math.min(size, other.size) >= Math.max(size, other.size);
  }
}
