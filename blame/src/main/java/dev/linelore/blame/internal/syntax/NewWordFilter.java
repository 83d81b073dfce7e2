package dev.linelore.blame.internal.syntax;

import dev.linelore.blame.internal.syntax.parsing.Lexer;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Rules out, without a parser, the lines that hold something new.
 *
 * <p>Lines that both versions have cancel out. A reformatted line can only be made of what the
 * remaining old lines held, in an order that they allow, or of a name that took another's places.
 * The screen errs towards letting a line through.
 */
final class NewWordFilter {
  /** Marks that some language's formatter adds or drops. */
  private static final String VOLATILE_MARKS = "()[]{},;'\"\\*/#|!.";

  private static final String COMMENT_MARKS = "/#";

  /** Words that start a list which a formatter may sort. */
  private static final Set<String> SORTED = Set.of("import", "export", "use");

  private static final int FEWEST_RENAMED = 2;

  private final SourceText before;
  private final SourceText after;

  /** How many more times the newer version has a line than the older. */
  private final Map<String, Integer> surplus = new HashMap<>();

  private final AdjacentWords removed = new AdjacentWords();
  private final Set<String> mayBeNewNames = new HashSet<>();
  private final boolean removesLines;

  private @Nullable Set<String> hiddenEnds;

  NewWordFilter(SourceText before, SourceText after) {
    this.before = before;
    this.after = after;
    count(after, 1);
    count(before, -1);
    List<String> removedWords = wordsOfUncancelled(before, -1);
    removesLines = surplus.values().stream().anyMatch(count -> count < 0);
    for (int i = 0; i < before.lineCount(); i++) {
      String line = before.line(i).strip();
      if (surplus.getOrDefault(line, 0) < 0) {
        for (String stretch : stretches(line, COMMENT_MARKS)) {
          removed.add(i, wordsOf(stretch));
        }
      }
    }
    if (!removedWords.isEmpty()) {
      findNewNames(removedWords, wordsOfUncancelled(after, 1));
    }
  }

  boolean mayBeCosmetic(int afterLine) {
    String line = after.line(afterLine).strip();
    if (line.isEmpty()) {
      return false;
    }
    if (surplus.getOrDefault(line, 0) <= 0) {
      return true;
    }
    List<String> words = wordsOf(line);
    for (String word : words) {
      if (!removed.has(word) && !mayBeNewNames.contains(word)) {
        return false;
      }
    }
    return removesLines && (!Collections.disjoint(words, SORTED) || joinsOnlyNeighbours(line));
  }

  private boolean joinsOnlyNeighbours(String line) {
    for (String stretch : stretches(line, COMMENT_MARKS + ",")) {
      List<String> words = wordsOf(stretch);
      for (int i = 1; i < words.size(); i++) {
        if (!removed.couldMeet(words.get(i - 1), words.get(i))
            && Collections.disjoint(words.subList(i - 1, i + 1), mayBeNewNames)
            && !hiddenEnds().contains(words.get(i - 1))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Returns the last words of old lines that may have cancelled out by chance: when one statement
   * is joined and another is split, both versions have a line such as {@code log.info(}.
   */
  private Set<String> hiddenEnds() {
    if (hiddenEnds == null) {
      hiddenEnds = new HashSet<>();
      for (String line : before.lines()) {
        List<String> words = wordsOf(line);
        if (!words.isEmpty() && words.stream().allMatch(removed::has)) {
          hiddenEnds.add(words.get(words.size() - 1));
        }
      }
    }
    return hiddenEnds;
  }

  private static List<String> stretches(String line, String separators) {
    List<String> stretches = new ArrayList<>();
    for (var parts = new StringTokenizer(line, separators); parts.hasMoreTokens(); ) {
      stretches.add(parts.nextToken());
    }
    return stretches;
  }

  private void count(SourceText source, int sign) {
    for (int i = 0; i < source.lineCount(); i++) {
      String line = source.line(i).strip();
      if (!line.isEmpty()) {
        surplus.merge(line, sign, Integer::sum);
      }
    }
  }

  private List<String> wordsOfUncancelled(SourceText source, int sign) {
    Map<String, Integer> taken = new HashMap<>();
    List<String> words = new ArrayList<>();
    for (int i = 0; i < source.lineCount(); i++) {
      String line = source.line(i).strip();
      int excess = surplus.getOrDefault(line, 0) * sign;
      if (excess > 0 && taken.merge(line, 1, Integer::sum) <= excess) {
        words.addAll(wordsOf(line));
      }
    }
    return words;
  }

  /** A new name is gained several times, once at least beside what a lost name stood beside. */
  private void findNewNames(List<String> removedWords, List<String> addedWords) {
    Map<String, Integer> gain = new HashMap<>();
    addedWords.forEach(word -> gain.merge(word, 1, Integer::sum));
    removedWords.forEach(word -> gain.merge(word, -1, Integer::sum));
    Set<String> vacated = new HashSet<>();
    for (int i = 0; i < removedWords.size(); i++) {
      if (gain.getOrDefault(removedWords.get(i), 0) <= -FEWEST_RENAMED) {
        vacated.add(surroundings(removedWords, i, gain));
      }
    }
    for (int i = 0; i < addedWords.size(); i++) {
      String word = addedWords.get(i);
      if (gain.getOrDefault(word, 0) >= FEWEST_RENAMED
          && vacated.contains(surroundings(addedWords, i, gain))) {
        mayBeNewNames.add(word);
      }
    }
  }

  /** Neighbours that may have been renamed too are left blank. */
  private static String surroundings(List<String> words, int index, Map<String, Integer> gain) {
    StringBuilder neighbours = new StringBuilder();
    for (int i : new int[] {index - 1, index + 1}) {
      boolean steady =
          i >= 0
              && i < words.size()
              && Math.abs(gain.getOrDefault(words.get(i), 0)) < FEWEST_RENAMED;
      neighbours.append(steady ? words.get(i) : "").append(' ');
    }
    return neighbours.toString();
  }

  private static List<String> wordsOf(String line) {
    List<String> words = Lexer.PROSE.texts(line.toLowerCase(Locale.ROOT).replace("<p>", " "));
    words.removeIf(word -> VOLATILE_MARKS.contains(word) || word.equals("0"));
    words.replaceAll(NewWordFilter::withoutTrailingZeros);
    return words;
  }

  /** Formatters trim a fraction's zeros. */
  private static String withoutTrailingZeros(String word) {
    int end = word.length();
    while (end > 1 && word.charAt(end - 1) == '0') {
      end--;
    }
    return word.substring(0, end);
  }
}
