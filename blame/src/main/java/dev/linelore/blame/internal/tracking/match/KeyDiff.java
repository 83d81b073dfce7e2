package dev.linelore.blame.internal.tracking.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.Sequence;
import org.eclipse.jgit.diff.SequenceComparator;

/**
 * Diffs two arrays of line keys. JGit's histogram diff is quadratic at worst, so it only ever sees
 * a window: long inputs are first cut at the lines that occur once on each side, in the same order.
 */
final class KeyDiff {
  private static final int WINDOW = 2000;

  private final long[] before;
  private final long[] after;
  private final List<Edit> edits = new ArrayList<>();

  private KeyDiff(long[] before, long[] after) {
    this.before = before;
    this.after = after;
  }

  static List<Edit> between(long[] before, long[] after) {
    var diff = new KeyDiff(before, after);
    int a = 0;
    int b = 0;
    if (Math.max(before.length, after.length) > WINDOW) {
      int[] partners = diff.uniquePartners();
      for (int anchor : longestIncreasing(partners)) {
        diff.addEdits(new Edit(a, partners[anchor], b, anchor));
        a = partners[anchor] + 1;
        b = anchor + 1;
      }
    }
    diff.addEdits(new Edit(a, before.length, b, after.length));
    return diff.edits;
  }

  private void addEdits(Edit region) {
    int a = region.getBeginA();
    int b = region.getBeginB();
    while (a < region.getEndA() || b < region.getEndB()) {
      int endA = Math.min(region.getEndA(), a + WINDOW);
      int endB = Math.min(region.getEndB(), b + WINDOW);
      boolean more = endA < region.getEndA() || endB < region.getEndB();
      for (Edit edit :
          new HistogramDiff()
              .diff(new Equality(), new Keys(before, a, endA), new Keys(after, b, endB))) {
        boolean cutByWindow = more && a + edit.getEndA() == endA && b + edit.getEndB() == endB;
        if (cutByWindow && edit.getBeginA() + edit.getBeginB() > WINDOW / 2) {
          endA = a + edit.getBeginA();
          endB = b + edit.getBeginB();
        } else {
          edits.add(
              new Edit(
                  a + edit.getBeginA(),
                  a + edit.getEndA(),
                  b + edit.getBeginB(),
                  b + edit.getEndB()));
        }
      }
      a = endA;
      b = endB;
    }
  }

  /** Returns for each newer line the older one with its key, if no third line has that key. */
  private int[] uniquePartners() {
    var older = new KeyIndex(before);
    var newer = new KeyIndex(after);
    int[] partners = new int[after.length];
    for (int line = 0; line < after.length; line++) {
      int partner = older.first(after[line]);
      boolean unique = older.count(partner) == 1 && newer.occurrences(after[line]) == 1;
      partners[line] = unique ? partner : KeyIndex.NONE;
    }
    return partners;
  }

  /** Returns the positions of a longest ascending subsequence, by patience sorting. */
  private static int[] longestIncreasing(int[] values) {
    int[] topValues = new int[values.length];
    int[] tops = new int[values.length];
    int[] previous = new int[values.length];
    int piles = 0;
    for (int position = 0; position < values.length; position++) {
      if (values[position] != KeyIndex.NONE) {
        int pile = -Arrays.binarySearch(topValues, 0, piles, values[position]) - 1;
        topValues[pile] = values[position];
        tops[pile] = position;
        previous[position] = pile == 0 ? KeyIndex.NONE : tops[pile - 1];
        piles = Math.max(piles, pile + 1);
      }
    }
    int[] increasing = Arrays.copyOf(tops, piles);
    for (int pile = piles - 1; pile > 0; pile--) {
      increasing[pile - 1] = previous[increasing[pile]];
    }
    return increasing;
  }

  private static final class Keys extends Sequence {
    private final long[] keys;

    Keys(long[] all, int from, int to) {
      keys = Arrays.copyOfRange(all, from, to);
    }

    @Override
    public int size() {
      return keys.length;
    }
  }

  private static final class Equality extends SequenceComparator<Keys> {
    @Override
    public boolean equals(Keys a, int ai, Keys b, int bi) {
      return a.keys[ai] == b.keys[bi];
    }

    @Override
    public int hash(Keys sequence, int index) {
      return Long.hashCode(sequence.keys[index]);
    }
  }
}
