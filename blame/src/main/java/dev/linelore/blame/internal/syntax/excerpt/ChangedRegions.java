package dev.linelore.blame.internal.syntax.excerpt;

import dev.linelore.blame.internal.syntax.lexing.Lexer;
import dev.linelore.blame.internal.syntax.lexing.TextLines;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Groups a diff's hunks into regions, each of which is judged alone. A diff of lines pairs brackets
 * and short lines by chance, and a sorted list's items travel, so only a few telling lines part two
 * regions. The grouping depends on the diff alone, and never on the lines asked about.
 */
public final class ChangedRegions {
  private static final int MOST_LINES_BETWEEN = 3;
  private static final int FEWEST_HUNKS_OF_A_FORMATTER = 6;
  private static final int LETTERS_PER_CHANGED_LETTER = 40;
  private static final Set<String> IMPORT_WORDS =
      Set.of(
          "import",
          "from",
          "export",
          "use",
          "using",
          "include",
          "require",
          "require_relative",
          "mod",
          "extern");

  private final TextLines after;
  private final List<Hunk> hunks;
  private final NavigableMap<Integer, Region> regions = new TreeMap<>();

  /** Some hunks, and the lines from the first to the last of them. */
  public record Region(Hunk lines, List<Hunk> hunks) {}

  public ChangedRegions(TextLines after, List<Hunk> hunks) {
    this.after = after;
    this.hunks = hunks;
  }

  /** Returns whether a line starts as an import does, in any language. */
  public static boolean mayBeImport(String line) {
    String text = line.strip();
    for (String prefix : List.of("#", "pub ", "pub(crate) ", "} ")) {
      text = text.startsWith(prefix) ? text.substring(prefix.length()).strip() : text;
    }
    int end = 0;
    while (end < text.length() && Lexer.isWordPart(text.charAt(end))) {
      end++;
    }
    return IMPORT_WORDS.contains(text.substring(0, end));
  }

  /** Returns whether a line may be an item of a list that a formatter sorts, or an import. */
  public static boolean mayBeSorted(String line) {
    String text = line.strip();
    boolean item =
        (text.endsWith(",") || text.endsWith("\""))
            && text.indexOf('(') < 0
            && text.indexOf('=') < 0
            && !text.contains(": ");
    return item || mayBeImport(text);
  }

  /** Returns the region of a newer line, unless the diff kept that line and all near it. */
  public Optional<Region> of(int line) {
    Map.Entry<Integer, Region> known = regions.floorEntry(line);
    if (known != null && line < known.getValue().lines().newEnd()) {
      return Optional.of(known.getValue());
    }
    int last = hunkBefore(line);
    if (last < 0) {
      return Optional.empty();
    }
    int first = last;
    while (first > 0 && areClose(first - 1)) {
      first--;
    }
    while (last + 1 < hunks.size() && areClose(last)) {
      last++;
    }
    var lines =
        new Hunk(
            hunks.get(first).oldStart(),
            hunks.get(last).oldEnd(),
            hunks.get(first).newStart(),
            hunks.get(last).newEnd());
    var region = new Region(lines, hunks.subList(first, last + 1));
    regions.put(lines.newStart(), region);
    return line < lines.newEnd() ? Optional.of(region) : Optional.empty();
  }

  /** Returns all the hunks as one region. */
  public Region whole() {
    Hunk first = hunks.get(0);
    Hunk last = hunks.get(hunks.size() - 1);
    return new Region(
        new Hunk(first.oldStart(), last.oldEnd(), first.newStart(), last.newEnd()), hunks);
  }

  /** Returns whether many lines changed, and yet nearly all their letters stayed. */
  public boolean keepsItsLetters(TextLines before) {
    if (hunks.size() < FEWEST_HUNKS_OF_A_FORMATTER) {
      return false;
    }
    int[] gain = new int[Byte.MAX_VALUE + 1];
    int all = 0;
    for (Hunk hunk : hunks) {
      countLetters(before, hunk.oldStart(), hunk.oldEnd(), gain, -1);
      all += countLetters(after, hunk.newStart(), hunk.newEnd(), gain, 1);
    }
    return Arrays.stream(gain).map(Math::abs).sum() * LETTERS_PER_CHANGED_LETTER < all;
  }

  private static int countLetters(TextLines text, int from, int to, int[] counts, int sign) {
    byte[] bytes = text.bytes();
    int letters = 0;
    for (int at = text.startOf(from); at < text.startOf(to); at++) {
      int lower = bytes[at] | 0x20;
      if (lower >= 'a' && lower <= 'z') {
        counts[lower] += sign;
        letters++;
      }
    }
    return letters;
  }

  /** Returns some newer lines, widened to whole hunks, with the older lines in their place. */
  public Hunk covering(int start, int end) {
    int first = hunkBefore(start);
    int last = hunkBefore(end);
    boolean inFirst = first >= 0 && start <= hunks.get(first).newEnd();
    int newEnd = last < 0 ? end : Math.max(end, hunks.get(last).newEnd());
    return new Hunk(
        inFirst ? hunks.get(first).oldStart() : start + shiftAfter(first),
        newEnd + shiftAfter(last),
        inFirst ? hunks.get(first).newStart() : start,
        newEnd);
  }

  private int shiftAfter(int hunk) {
    return hunk < 0 ? 0 : hunks.get(hunk).oldEnd() - hunks.get(hunk).newEnd();
  }

  /** Returns the last hunk that starts on or before a newer line, or -1. */
  private int hunkBefore(int line) {
    int low = 0;
    for (int high = hunks.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (hunks.get(middle).newStart() <= line) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }

  private boolean areClose(int hunk) {
    int distinctive = 0;
    for (int line = hunks.get(hunk).newEnd();
        line < hunks.get(hunk + 1).newStart() && distinctive <= MOST_LINES_BETWEEN;
        line++) {
      String text = after.line(line);
      if (Lexer.hasWord(text) && !mayBeSorted(text)) {
        // A kept line that opens a paragraph and a block most likely starts a definition.
        boolean definition =
            line > hunks.get(hunk).newEnd()
                && after.line(line - 1).isBlank()
                && (text.endsWith("):") || text.endsWith(") {"));
        distinctive += definition ? MOST_LINES_BETWEEN + 1 : 1;
      }
    }
    return distinctive <= MOST_LINES_BETWEEN;
  }
}
