package dev.linelore.blame.internal.tracking.match;

import dev.linelore.blame.internal.git.objects.content.FileText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds where runs of a text's new lines stand in other files, and gives each line the best run
 * that holds it. A run is judged whole, whichever of its lines is asked about. For one thread.
 *
 * @param <S> what names a file that is searched
 */
public final class BlockSearch<S> {
  /** A line that occurs more often starts no comparison, which keeps the search linear. */
  private static final int MOST_OCCURRENCES = 16;

  private final long[] keys;
  private final BitSet open;
  private final KeyIndex index;

  /** The weight of the open lines before each line. */
  private final int[] weights;

  private final List<@Nullable Block<S>> best;
  private final int[] bestScores;

  /** Prepares to look for the open lines of a text. */
  public BlockSearch(FileText text, BitSet open) {
    this.keys = text.keys();
    this.open = open;
    this.weights = new int[keys.length + 1];
    for (int line = 0; line < keys.length; line++) {
      weights[line + 1] = weights[line] + (open.get(line) ? text.weight(line) : 0);
    }
    this.index = new KeyIndex(keys, line -> weights[line + 1] > weights[line]);
    this.best = new ArrayList<>(Collections.nCopies(keys.length, null));
    this.bestScores = new int[keys.length];
  }

  /** Returns whether the open lines around a line weigh enough for any search to place it. */
  public boolean couldPlace(int line, int leastWeight) {
    return open.get(line)
        && weights[open.nextClearBit(line)] - weights[open.previousClearBit(line) + 1]
            >= leastWeight;
  }

  /** Looks in a file for runs. One that scores 0 is dropped; of equals, the one found last wins. */
  public void scan(S source, long[] sourceKeys, ToIntFunction<Block<S>> scorer) {
    var scannedTo = new HashMap<Integer, Integer>();
    var seeds = new HashMap<Integer, Integer>();
    for (int sourceLine = 0; sourceLine < sourceKeys.length; sourceLine++) {
      int first = index.first(sourceKeys[sourceLine]);
      if (first == KeyIndex.NONE
          || index.count(first) > MOST_OCCURRENCES
          || seeds.merge(first, 1, Integer::sum) > MOST_OCCURRENCES) {
        continue;
      }
      for (int line = first; line != KeyIndex.NONE; line = index.next(line)) {
        int shift = sourceLine - line;
        if (line >= scannedTo.getOrDefault(shift, 0)) {
          Block<S> block = grow(source, sourceKeys, line, shift);
          scannedTo.put(shift, block.end);
          offer(block, scorer.applyAsInt(block));
        }
      }
    }
  }

  public @Nullable Block<S> at(int line) {
    return best.get(line);
  }

  private Block<S> grow(S source, long[] sourceKeys, int line, int shift) {
    int start = line;
    while (matches(start - 1, sourceKeys, shift)) {
      start--;
    }
    int end = line + 1;
    while (matches(end, sourceKeys, shift)) {
      end++;
    }
    return new Block<>(source, start, line, end, shift, weights[end] - weights[start]);
  }

  private boolean matches(int line, long[] sourceKeys, int shift) {
    int sourceLine = line + shift;
    return line >= 0
        && sourceLine >= 0
        && sourceLine < sourceKeys.length
        && open.get(line)
        && keys[line] == sourceKeys[sourceLine];
  }

  private void offer(Block<S> block, int score) {
    for (int line = block.start; score > 0 && line < block.end; line++) {
      if (score >= bestScores[line]) {
        bestScores[line] = score;
        best.set(line, block);
      }
    }
  }

  /**
   * A run of lines that another file has too.
   *
   * @param seed the line by which it was found, which has some weight
   * @param end the line after its last
   * @param shift what to add to a line to get its place in the source
   * @param weight its letters and digits
   */
  public record Block<S>(S source, int start, int seed, int end, int shift, int weight) {}
}
