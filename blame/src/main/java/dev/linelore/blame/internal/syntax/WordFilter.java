package dev.linelore.blame.internal.syntax;

import dev.linelore.blame.internal.syntax.excerpt.ChangedRegions;
import dev.linelore.blame.internal.syntax.excerpt.ChangedRegions.Region;
import dev.linelore.blame.internal.syntax.excerpt.Hunk;
import dev.linelore.blame.internal.syntax.language.Language;
import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.lexing.Lexer;
import dev.linelore.blame.internal.syntax.lexing.TextLines;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Rules out, without a parser, the lines of a region that hold something new. A reformatted line is
 * made of the region's old words, in their old order. The filter errs towards letting a line
 * through.
 */
final class WordFilter {
  /** Marks that some language's formatter adds or drops. */
  private static final String VOLATILE_MARKS = "()[]{},;'\"\\*/#|!.";

  /** A formatter moves a comment past code, so the words on each side of these are read apart. */
  private static final String COMMENT_MARKS = "/#";

  /** So many comments and pieces of code may stand between two words that then meet. */
  private static final int STRETCHES_BETWEEN = 3;

  private static final int MOST_RENAMED = 3;

  /** No word is empty, so this stands for none. */
  private static final String NO_WORD = "";

  private final TextLines before;
  private final TextLines after;
  private final Region region;
  private final Language language;
  private final Map<String, Set<String>> successors = new HashMap<>();
  private final Set<String> starts = new HashSet<>();
  private final boolean removesLines;
  private @Nullable Set<String> vanished;
  private @Nullable Boolean anyMayBeReformatted;

  WordFilter(TextLines before, TextLines after, Region region, Language language) {
    this.before = before;
    this.after = after;
    this.region = region;
    this.language = language;
    boolean removes = false;
    for (Hunk hunk : region.hunks()) {
      for (int line = hunk.oldStart(); line < hunk.oldEnd() && !removes; line++) {
        removes = !before.line(line).isBlank();
      }
    }
    removesLines = removes;
    if (removes) {
      readOldLines();
    }
  }

  boolean mayBeReformatted(int line) {
    String text = removesLines ? after.line(line) : "";
    if (text.isBlank()) {
      return false;
    }
    return Lexer.hasWord(text)
        ? isMadeOfOldWords(text, word -> false) && !lostAnEnd(text)
        : anyMayBeReformatted() || wasSplitOff(text.strip().charAt(0));
  }

  /** Returns whether a line may differ from the old ones by some new names, and by no more. */
  boolean mayBeRenamed(int line, BiPredicate<String, Set<String>> replacesAny) {
    String text = removesLines ? after.line(line) : "";
    Set<String> names = new HashSet<>(wordsOf(text));
    names.removeAll(successors.keySet());
    return !names.isEmpty()
        && names.size() <= MOST_RENAMED
        && isMadeOfOldWords(text, names::contains)
        && names.stream().allMatch(name -> replacesAny.test(name, successors.keySet()));
  }

  boolean isNew(String word) {
    return !successors.keySet().containsAll(wordsOf(word));
  }

  /** Returns the old words that the newer lines lack. */
  private Set<String> vanished() {
    if (vanished == null) {
      vanished = new HashSet<>(successors.keySet());
      vanished.remove(NO_WORD);
      for (int line = region.lines().newStart(); line < region.lines().newEnd(); line++) {
        wordsOf(after.line(line)).forEach(vanished::remove);
      }
    }
    return vanished;
  }

  /** A line that has no neighbour in its region can only have lost what is gone from its ends. */
  private boolean lostAnEnd(String line) {
    Hunk lines = region.lines();
    List<String> words = wordsOf(line);
    if (words.isEmpty()
        || lines.newEnd() - lines.newStart() > 1
        || ChangedRegions.mayBeImport(line)) {
      return false;
    }
    String first = words.get(0);
    String last = words.get(words.size() - 1);
    return vanished().containsAll(successors.getOrDefault(last, Set.of()))
        || (!starts.contains(first)
            && successors.entrySet().stream()
                .noneMatch(
                    word ->
                        word.getValue().contains(first) && !vanished().contains(word.getKey())));
  }

  private void readOldLines() {
    Deque<String> ends = new ArrayDeque<>();
    String[] endOfCodeAndComment = {NO_WORD, NO_WORD};
    for (int line = region.lines().oldStart(); line < region.lines().oldEnd(); line++) {
      List<String> stretches = stretches(before.line(line), COMMENT_MARKS);
      for (int i = 0; i < stretches.size(); i++) {
        List<String> words = wordsOf(stretches.get(i));
        if (!words.isEmpty()) {
          starts.add(words.get(0));
          ends.forEach(end -> follow(end, words.get(0)));
          follow(endOfCodeAndComment[Math.min(i, 1)], words.get(0));
          for (int word = 0; word < words.size(); word++) {
            follow(words.get(word), word + 1 < words.size() ? words.get(word + 1) : NO_WORD);
          }
          ends.addLast(words.get(words.size() - 1));
          endOfCodeAndComment[Math.min(i, 1)] = ends.getLast();
          if (ends.size() > (stretches.size() > 1 ? STRETCHES_BETWEEN : 1)) {
            ends.removeFirst();
          }
        }
      }
    }
  }

  private void follow(String word, String next) {
    successors.computeIfAbsent(word, key -> new HashSet<>()).add(next);
  }

  private boolean isMadeOfOldWords(String line, Predicate<String> renamed) {
    boolean anyOrder = ChangedRegions.mayBeImport(line);
    for (String stretch :
        stretches(line, ChangedRegions.mayBeSorted(line) ? COMMENT_MARKS + "," : COMMENT_MARKS)) {
      Set<String> expected = null;
      for (String word : wordsOf(stretch)) {
        Set<String> next = renamed.test(word) ? null : successors.get(word);
        if (!renamed.test(word)
            && (next == null || (expected != null && !anyOrder && !expected.contains(word)))) {
          return false;
        }
        expected = next;
      }
    }
    return true;
  }

  /** A line of brackets alone may go with any line that was reformatted, or be all that changed. */
  private boolean anyMayBeReformatted() {
    if (anyMayBeReformatted == null) {
      boolean any = false;
      boolean worded = false;
      for (Hunk hunk : region.hunks()) {
        for (int line = hunk.newStart(); line < hunk.newEnd() && !any; line++) {
          String text = after.line(line);
          worded |= Lexer.hasWord(text);
          any = Lexer.hasWord(text) && mayBeReformatted(line);
        }
      }
      anyMayBeReformatted = any || !worded;
    }
    return anyMayBeReformatted;
  }

  /** Returns whether a mark has left the lines that have words. */
  private boolean wasSplitOff(char mark) {
    int lost = 0;
    for (Hunk hunk : region.hunks()) {
      lost +=
          count(before, hunk.oldStart(), hunk.oldEnd(), mark)
              - count(after, hunk.newStart(), hunk.newEnd(), mark);
    }
    return lost > 0;
  }

  private static int count(TextLines text, int from, int to, char mark) {
    int count = 0;
    for (int line = from; line < to; line++) {
      String words = text.line(line);
      for (int at = Lexer.hasWord(words) ? words.indexOf(mark) : -1;
          at >= 0;
          at = words.indexOf(mark, at + 1)) {
        count++;
      }
    }
    return count;
  }

  /** The first stretch is what stands before any separator, even if that is nothing. */
  private static List<String> stretches(String line, String separators) {
    List<String> stretches = new ArrayList<>(2);
    int start = 0;
    for (int at = 0; at <= line.length(); at++) {
      if (at == line.length() || separators.indexOf(line.charAt(at)) >= 0) {
        stretches.add(line.substring(start, at));
        start = at + 1;
      }
    }
    return stretches;
  }

  /** Leaves out what formatters change: case, a string's prefix, zeros and paragraph tags. */
  private List<String> wordsOf(String stretch) {
    String marks = language.volatileMarks();
    String lower = stretch.toLowerCase(Locale.ROOT).replace("<p>", " ");
    String text = marks.indexOf('_') >= 0 ? lower.replace('_', ' ') : lower;
    List<String> words = new ArrayList<>();
    for (Lexeme lexeme : Lexer.PROSE.split(0, text)) {
      String word =
          Character.isDigit(lexeme.text().charAt(0))
              ? lexeme.text().replace("0", "")
              : lexeme.text();
      boolean prefix =
          word.length() <= 2
              && "urbrfr".contains(word)
              && (text.startsWith("\"", lexeme.end()) || text.startsWith("'", lexeme.end()));
      boolean mark = word.length() <= 1 && (VOLATILE_MARKS.contains(word) || marks.contains(word));
      if (!prefix && !mark && !language.volatileWords().contains(word)) {
        words.add(word);
      }
    }
    return words;
  }
}
