package dev.linelore.cli.internal.syntax;

import java.util.List;
import java.util.Optional;

/** Guesses which command or option a mistyped word stands for. */
public final class Spelling {
  private Spelling() {}

  /** Returns a name that the word begins, or that differs from it by a slip of the fingers. */
  public static Optional<String> nearest(String word, List<String> names) {
    return names.stream()
        .filter(name -> word.length() > 2 && name.startsWith(word))
        .findFirst()
        .or(() -> names.stream().filter(name -> differsInOnePlace(word, name)).findFirst());
  }

  private static boolean differsInOnePlace(String a, String b) {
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
    return same > 2 && Math.max(a.length(), b.length()) - same <= 2;
  }
}
