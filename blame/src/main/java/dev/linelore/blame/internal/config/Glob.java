package dev.linelore.blame.internal.config;

import java.util.BitSet;

/** Matches git's wildcards, in which only {@code **} crosses a slash. */
public final class Glob {
  private final String pattern;
  private final String text;

  /** The pairs of positions that have been tried, which keeps many stars from taking long. */
  private final BitSet tried = new BitSet();

  private Glob(String pattern, String text) {
    this.pattern = pattern;
    this.text = text;
  }

  public static boolean matches(String pattern, String text) {
    return new Glob(pattern, text).matchesFrom(0, 0);
  }

  private boolean matchesFrom(int patternStart, int textStart) {
    int state = patternStart * (text.length() + 1) + textStart;
    if (tried.get(state)) {
      return false;
    }
    tried.set(state);
    int t = textStart;
    for (int p = patternStart; p < pattern.length(); t++) {
      if (pattern.charAt(p) == '*') {
        return matchesStars(p, t);
      }
      p = t < text.length() ? matchOne(p, text.charAt(t)) : -1;
      if (p < 0) {
        return false;
      }
    }
    return t == text.length();
  }

  private boolean matchesStars(int first, int textStart) {
    int rest = first;
    while (pattern.startsWith("*", rest)) {
      rest++;
    }
    boolean crossesSlashes =
        rest - first > 1
            && (first == 0 || pattern.charAt(first - 1) == '/')
            && (rest == pattern.length() || pattern.charAt(rest) == '/');
    if (crossesSlashes && rest < pattern.length() && matchesFrom(rest + 1, textStart)) {
      return true;
    }
    for (int t = textStart; !matchesFrom(rest, t); t++) {
      if (t == text.length() || (!crossesSlashes && text.charAt(t) == '/')) {
        return false;
      }
    }
    return true;
  }

  /** Returns the position after the element that matches a character, or -1. */
  private int matchOne(int p, char c) {
    return switch (pattern.charAt(p)) {
      case '?' -> c == '/' ? -1 : p + 1;
      case '[' -> c == '/' ? -1 : matchSet(p + 1, c);
      case '\\' -> p + 1 < pattern.length() && pattern.charAt(p + 1) == c ? p + 2 : -1;
      default -> pattern.charAt(p) == c ? p + 1 : -1;
    };
  }

  private int matchSet(int start, char c) {
    boolean negated = pattern.startsWith("!", start) || pattern.startsWith("^", start);
    int first = negated ? start + 1 : start;
    int close = pattern.indexOf(']', first + 1);
    boolean found = false;
    for (int i = first; i < close; ) {
      int last = i + 2 < close && pattern.charAt(i + 1) == '-' ? i + 2 : i;
      found |= c >= pattern.charAt(i) && c <= pattern.charAt(last);
      i = last + 1;
    }
    return close >= 0 && found != negated ? close + 1 : -1;
  }
}
