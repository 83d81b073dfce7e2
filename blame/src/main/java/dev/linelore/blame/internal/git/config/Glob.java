package dev.linelore.blame.internal.git.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.BitSet;

/**
 * A pattern in git's wildmatch syntax, over bytes as in git. Matching keeps the set of positions
 * that the pattern so far can reach, so no pattern makes it backtrack.
 */
public final class Glob {
  private final byte[] pattern;
  private final boolean slashesCount;
  private final boolean ignoreCase;

  /** With {@code slashesCount}, only {@code **} between slashes matches across folders. */
  public Glob(String pattern, boolean slashesCount, boolean ignoreCase) {
    this.pattern = pattern.getBytes(UTF_8);
    this.slashesCount = slashesCount;
    this.ignoreCase = ignoreCase;
  }

  /** Matches as git's settings do, where only {@code **} crosses a slash. */
  public static boolean matches(String pattern, String text) {
    return new Glob(pattern, true, false).matches(text);
  }

  public boolean matches(String path) {
    byte[] text = path.getBytes(UTF_8);
    var reached = new BitSet();
    reached.set(0);
    for (int at = 0; at < pattern.length && !reached.isEmpty(); ) {
      var next = new BitSet();
      at = pattern[at] == '*' ? stars(at, text, reached, next) : single(at, text, reached, next);
      reached = next;
    }
    return reached.get(text.length);
  }

  /** Steps over a run of stars, and returns where the pattern goes on. */
  private int stars(int start, byte[] text, BitSet reached, BitSet next) {
    int end = start;
    while (end < pattern.length && pattern[end] == '*') {
      end++;
    }
    boolean wholeName =
        end - start > 1
            && (start == 0 || pattern[start - 1] == '/')
            && (end == pattern.length || pattern[end] == '/');
    boolean folders = slashesCount && wholeName && end < pattern.length;
    boolean running = false;
    for (int i = 0; i <= text.length; i++) {
      boolean afterSlash = i > 0 && text[i - 1] == '/';
      running &= !afterSlash || wholeName || !slashesCount;
      next.set(i, reached.get(i) || (running && (afterSlash || !folders)));
      running |= reached.get(i);
    }
    return folders ? end + 1 : end;
  }

  /** Steps over what matches one byte, and returns where the pattern goes on. */
  private int single(int start, byte[] text, BitSet reached, BitSet next) {
    var allowed = new BitSet();
    int end = start + 1;
    if (pattern[start] == '?' || pattern[start] == '[') {
      if (pattern[start] == '?') {
        allowed.set(0, 256);
      } else {
        end = bracket(start + 1, allowed);
      }
      allowed.set('/', allowed.get('/') && !slashesCount);
    } else if (pattern[start] != '\\' || end++ < pattern.length) {
      allow(allowed, at(end - 1), at(end - 1));
    }
    for (int i = reached.nextSetBit(0); i >= 0 && i < text.length; i = reached.nextSetBit(i + 1)) {
      next.set(i + 1, allowed.get(text[i] & 0xFF));
    }
    return end;
  }

  /** Reads a bracket expression. One that never closes matches nothing. */
  private int bracket(int start, BitSet allowed) {
    boolean negated = at(start) == '!' || at(start) == '^';
    int first = negated ? start + 1 : start;
    int i = first;
    while (i < pattern.length && (i == first || at(i) != ']')) {
      int afterClass = namedClass(i, allowed);
      if (afterClass > i) {
        i = afterClass;
        continue;
      }
      i += at(i) == '\\' ? 1 : 0;
      int low = at(i);
      if (at(i + 1) == '-' && at(i + 2) != ']') {
        i += at(i + 2) == '\\' ? 3 : 2;
      }
      allow(allowed, low, Math.max(low, at(i++)));
    }
    if (i >= pattern.length) {
      allowed.clear();
    } else if (negated) {
      allowed.flip(0, 256);
    }
    return i + 1;
  }

  /** Reads a class such as {@code [:digit:]}, if one starts here. */
  private int namedClass(int start, BitSet allowed) {
    if (at(start) != '[' || at(start + 1) != ':') {
      return start;
    }
    int end = start + 2;
    while (Character.isLetter(at(end))) {
      end++;
    }
    if (at(end) != ':' || at(end + 1) != ']') {
      return start;
    }
    String ranges = ranges(new String(pattern, start + 2, end - start - 2, UTF_8));
    for (int i = 0; i < ranges.length(); i += 2) {
      allow(allowed, ranges.charAt(i), ranges.charAt(i + 1));
    }
    return end + 2;
  }

  /** Returns a class as pairs of a first and a last character. */
  private static String ranges(String name) {
    return switch (name) {
      case "alnum" -> "09AZaz";
      case "alpha" -> "AZaz";
      case "blank" -> "  \t\t";
      case "cntrl" -> "\0\037\177\177";
      case "digit" -> "09";
      case "graph" -> "!~";
      case "lower" -> "az";
      case "print" -> " ~";
      case "punct" -> "!/:@[`{~";
      case "space" -> "  \t\r";
      case "upper" -> "AZ";
      case "xdigit" -> "09AFaf";
      default -> "";
    };
  }

  private void allow(BitSet allowed, int first, int last) {
    allowed.set(first, last + 1);
    for (int c = first; ignoreCase && c <= Math.min(last, 'z'); c++) {
      allowed.set(Character.toLowerCase(c));
      allowed.set(Character.toUpperCase(c));
    }
  }

  private int at(int index) {
    return index < pattern.length ? pattern[index] & 0xFF : 0;
  }
}
