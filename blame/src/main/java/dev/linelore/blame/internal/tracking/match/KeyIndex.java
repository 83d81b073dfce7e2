package dev.linelore.blame.internal.tracking.match;

import java.util.function.IntPredicate;

/** Finds the positions of a key in an array, in ascending order, without boxing. Immutable. */
public final class KeyIndex {
  static final int NONE = -1;

  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private final long[] keys;

  /** An open-addressed table of each key's first position, plus one. */
  private final int[] slots;

  private final int[] next;
  private final int[] counts;

  KeyIndex(long[] keys, IntPredicate included) {
    this.keys = keys;
    slots = new int[Integer.highestOneBit(keys.length + 1) * 4];
    next = new int[keys.length];
    counts = new int[keys.length];
    for (int position = keys.length - 1; position >= 0; position--) {
      if (included.test(position)) {
        int slot = slot(keys[position]);
        next[position] = slots[slot] - 1;
        counts[position] = count(next[position]) + 1;
        slots[slot] = position + 1;
      }
    }
  }

  public KeyIndex(long[] keys) {
    this(keys, position -> true);
  }

  int first(long key) {
    return slots[slot(key)] - 1;
  }

  /** Returns the next position with the same key. */
  int next(int position) {
    return next[position];
  }

  public int occurrences(long key) {
    return count(first(key));
  }

  /** Counts a position and the later ones with the same key. */
  int count(int position) {
    return position == NONE ? 0 : counts[position];
  }

  private int slot(long key) {
    int mask = slots.length - 1;
    int slot = (int) ((key * SPREAD) >>> Integer.SIZE) & mask;
    while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
