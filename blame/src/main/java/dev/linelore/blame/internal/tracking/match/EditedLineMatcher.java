package dev.linelore.blame.internal.tracking.match;

import dev.linelore.blame.internal.git.objects.content.FileText;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.jgit.diff.Edit;

/**
 * Guesses which older line an edited line was: the one most like it among those that its hunk
 * replaced, by the pairs of characters that they share. For one thread.
 */
public final class EditedLineMatcher {
  /** How far from its proportional place in the hunk a line is looked for. */
  private static final int REACH = 40;

  private static final int CHARACTERS_COMPARED = 400;
  private static final double ALIKE = 0.4;

  private final FileText older;
  private final FileText newer;
  private final LineAlignment alignment;
  private final Map<Integer, int[]> olderPairs = new HashMap<>();
  private final NavigableMap<Integer, Edit> hunks = new TreeMap<>();

  /** Takes a complete alignment. */
  public EditedLineMatcher(FileText older, FileText newer, LineAlignment alignment) {
    this.older = older;
    this.newer = newer;
    this.alignment = alignment;
  }

  /**
   * Returns the older line that most resembles a line, or {@link LineAlignment#NEW}. Where as many
   * lines replace as were replaced, the one in the same place stands in.
   */
  public int of(int line) {
    if (alignment.older(line) != LineAlignment.NEW) {
      return alignment.older(line);
    }
    Edit hunk = hunkAround(line);
    int place =
        hunk.getBeginA()
            + (int) ((long) (line - hunk.getBeginB()) * hunk.getLengthA() / hunk.getLengthB());
    int best = hunk.getLengthA() == hunk.getLengthB() ? place : LineAlignment.NEW;
    double bestScore = ALIKE;
    int[] pairs = pairs(newer.line(line));
    if (olderPairs.size() > 8 * REACH) {
      olderPairs.clear();
    }
    for (int step = 0; step <= 2 * REACH; step++) {
      int candidate = place + (step % 2 == 0 ? step / 2 : -(step + 1) / 2);
      if (candidate >= hunk.getBeginA() && candidate < hunk.getEndA()) {
        double score =
            dice(pairs, olderPairs.computeIfAbsent(candidate, at -> pairs(older.line(at))));
        if (score > bestScore) {
          bestScore = score;
          best = candidate;
        }
      }
    }
    return best;
  }

  private Edit hunkAround(int line) {
    Map.Entry<Integer, Edit> known = hunks.floorEntry(line);
    if (known != null && line < known.getValue().getEndB()) {
      return known.getValue();
    }
    Edit hunk = alignment.hunkAround(line);
    hunks.put(hunk.getBeginB(), hunk);
    return hunk;
  }

  private static int[] pairs(String line) {
    String text = line.strip().toLowerCase(Locale.ROOT);
    int[] pairs = new int[Math.min(text.length(), CHARACTERS_COMPARED)];
    for (int i = 0; i < pairs.length; i++) {
      pairs[i] = (i == 0 ? 0 : text.charAt(i - 1) << Character.SIZE) | text.charAt(i);
    }
    Arrays.sort(pairs);
    return pairs;
  }

  /** Returns the share of two sorted lists' elements that have a partner in the other. */
  private static double dice(int[] a, int[] b) {
    int shared = 0;
    for (int i = 0, j = 0; i < a.length && j < b.length; ) {
      int order = Integer.compare(a[i], b[j]);
      shared += order == 0 ? 2 : 0;
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return shared == 0 ? 0 : (double) shared / (a.length + b.length);
  }
}
