package dev.linelore.blame.internal.syntax;

import dev.linelore.blame.internal.syntax.excerpt.Hunk;
import dev.linelore.blame.internal.syntax.lexing.Lexer;
import dev.linelore.blame.internal.syntax.lexing.TextLines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Guesses, from a diff's words alone, which names may have taken the place of which locals'. */
final class NewNames {
  private static final int FEWEST_MENTIONS = 2;

  private final Map<String, List<Integer>> removedAt = new HashMap<>();
  private final Map<String, List<Integer>> addedAt = new HashMap<>();
  private final List<String> removed = new ArrayList<>();
  private final List<String> added = new ArrayList<>();

  NewNames(TextLines before, TextLines after, List<Hunk> hunks) {
    for (Hunk hunk : hunks) {
      if (hunk.oldStart() < hunk.oldEnd() && hunk.newStart() < hunk.newEnd()) {
        addWords(before, hunk.oldStart(), hunk.oldEnd(), removed, removedAt);
        addWords(after, hunk.newStart(), hunk.newEnd(), added, addedAt);
      }
    }
  }

  /** A new name is gained several times, once at least beside what a lost name stood beside. */
  boolean replacesAny(String name, Set<String> lost) {
    Set<String> places = new HashSet<>();
    for (int index : mentions(name, addedAt)) {
      if (mayBeDeclared(added, index)) {
        places.add(neighbours(added, index));
      }
    }
    return !places.isEmpty()
        && lost.stream()
            .anyMatch(
                old ->
                    mentions(old, removedAt).stream()
                        .anyMatch(index -> places.contains(neighbours(removed, index))));
  }

  /** Returns a name's mentions on one side, if it has several more there than on the other. */
  private List<Integer> mentions(String name, Map<String, List<Integer>> side) {
    List<Integer> own = side.getOrDefault(name, List.of());
    int both =
        removedAt.getOrDefault(name, List.of()).size()
            + addedAt.getOrDefault(name, List.of()).size();
    return own.size() - (both - own.size()) < FEWEST_MENTIONS ? List.of() : own;
  }

  private static void addWords(
      TextLines text, int from, int to, List<String> words, Map<String, List<Integer>> places) {
    for (int line = from; line < to; line++) {
      for (String word : Lexer.PROSE.texts(text.line(line).toLowerCase(Locale.ROOT))) {
        places.computeIfAbsent(word, first -> new ArrayList<>()).add(words.size());
        words.add(word);
      }
    }
  }

  /** A member or a function that was renamed is never written without its dot or its arguments. */
  private static boolean mayBeDeclared(List<String> words, int index) {
    return Lexer.hasWord(words.get(index))
        && (index == 0 || !words.get(index - 1).equals("."))
        && (index + 1 == words.size() || !"(.".contains(words.get(index + 1)));
  }

  /** Brackets are passed over, and neighbours that may have been renamed too are left blank. */
  private String neighbours(List<String> words, int index) {
    var neighbours = new StringBuilder();
    for (int step : new int[] {-1, 1}) {
      int i = index + step;
      while (i >= 0 && i < words.size() && "()[]{},;".contains(words.get(i))) {
        i += step;
      }
      boolean steady =
          i >= 0
              && i < words.size()
              && removedAt.containsKey(words.get(i))
              && addedAt.containsKey(words.get(i));
      neighbours.append(steady ? words.get(i) : "").append(' ');
    }
    return neighbours.toString();
  }
}
