package dev.linelore.cli.internal.arguments;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Guesses which command or option a mistyped word stands for. */
public final class SpellingSuggestions {
  private static final int LARGEST_EDIT_DISTANCE = 2;

  private SpellingSuggestions() {}

  /** Returns a name that the word begins, or that differs from it by a slip of the fingers. */
  public static Optional<String> nearest(String word, List<String> names) {
    return names.stream()
        .filter(
            name ->
                word.length() > LARGEST_EDIT_DISTANCE
                    && (name.startsWith(word) || difference(word, name) <= LARGEST_EDIT_DISTANCE))
        .min(Comparator.comparingInt(name -> name.startsWith(word) ? 0 : difference(word, name)));
  }

  /** Counts the characters between the start and the end that the two have in common. */
  private static int difference(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    int same = 0;
    while (same < shorter && a.charAt(same) == b.charAt(same)) {
      same++;
    }
    for (int back = 1;
        same < shorter && a.charAt(a.length() - back) == b.charAt(b.length() - back);
        back++) {
      same++;
    }
    return Math.max(a.length(), b.length()) - same;
  }
}
