package dev.linelore.internal.queries.reasons;

import dev.linelore.internal.location.LineRange;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the lines that a reviewer saw in a later version of their file. */
final class ReviewedLines {
  private static final double LEAST_SIMILARITY = 0.5;
  private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}_]+");

  private ReviewedLines() {}

  /** Returns the lines that share the most words with the excerpt; of equals, the nearest. */
  static Optional<LineRange> locate(String excerpt, LineRange stated, List<String> file) {
    List<Set<String>> wanted = excerpt.lines().map(ReviewedLines::words).toList();
    List<Set<String>> lines = file.stream().map(ReviewedLines::words).toList();
    Optional<LineRange> best = Optional.empty();
    double bestSimilarity = LEAST_SIMILARITY;
    int bestDistance = Integer.MAX_VALUE;
    for (int start = 0; start + wanted.size() <= lines.size(); start++) {
      double similarity = similarity(wanted, lines.subList(start, start + wanted.size()));
      int distance = Math.abs(start + 1 - stated.first());
      if (similarity > bestSimilarity
          || (similarity == bestSimilarity && distance < bestDistance)) {
        best = Optional.of(new LineRange(start + 1, start + wanted.size()));
        bestSimilarity = similarity;
        bestDistance = distance;
      }
    }
    return best;
  }

  /** Dice's coefficient over the words of each pair of lines. */
  private static double similarity(List<Set<String>> these, List<Set<String>> those) {
    long shared = 0;
    long all = 0;
    for (int i = 0; i < these.size(); i++) {
      shared += these.get(i).stream().filter(those.get(i)::contains).count();
      all += these.get(i).size() + those.get(i).size();
    }
    return all == 0 ? 0 : 2.0 * shared / all;
  }

  private static Set<String> words(String line) {
    return NOT_A_WORD
        .splitAsStream(line)
        .filter(word -> !word.isEmpty())
        .collect(Collectors.toSet());
  }
}
