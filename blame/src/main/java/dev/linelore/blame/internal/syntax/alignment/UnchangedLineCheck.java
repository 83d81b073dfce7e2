package dev.linelore.blame.internal.syntax.alignment;

import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import dev.linelore.blame.internal.syntax.tokens.Token;
import dev.linelore.blame.internal.syntax.tokens.TokenSequence;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Decides whether one sequence of tokens, code or comments, shows a line to be old. */
final class UnchangedLineCheck {
  /** How far along a very long old line to look for evidence, in tokens. */
  private static final int MOST_TOKENS_SEARCHED = 200;

  private static final Set<String> BEFORE_ITEM = Set.of(",", "(", "[", "{");
  private static final Set<String> CLOSERS = Set.of(")", "]", "}");

  private final TokenPairs pairing;
  private final TokenSequence before;
  private final TokenSequence after;

  /** For each newer token, the start of the unbroken run of pairs that it is in. */
  private final int[] runStart;

  private final BitSet oldLinesWithLosses = new BitSet();
  private final Map<Integer, NavigableSet<Integer>> newLines = new HashMap<>();

  UnchangedLineCheck(TokenPairs pairing) {
    this.pairing = pairing;
    before = pairing.before;
    after = pairing.after;
    runStart = new int[after.size()];
    for (int b = 0; b < after.size(); b++) {
      boolean continues =
          b > 0
              && pairing.older(b - 1) != TokenPairs.NONE
              && pairing.older(b) == pairing.older(b - 1) + 1;
      runStart[b] = continues ? runStart[b - 1] : b;
    }
    for (int a = 0; a < before.size(); a++) {
      if (pairing.newer(a) == TokenPairs.NONE) {
        oldLinesWithLosses.set(before.get(a).line());
      }
    }
  }

  boolean isAllOld() {
    return before.size() == after.size() && oldLinesWithLosses.isEmpty();
  }

  /** Returns whether all that a line answers for was there before, with nothing lost beside it. */
  boolean isOld(int line) {
    if (!after.hasAnyFor(line)) {
      return true;
    }
    int first = after.first(line);
    int last = after.last(line);
    return pairing.older(first) != TokenPairs.NONE
        && runStart[first] == runStart[last]
        && !lostBefore(first, last)
        && !lostAfter(last)
        && oldLinesLiveOn(first, last)
        && closesTheSame(first, last);
  }

  /** For a line that {@link #isOld}, returns where its own tokens were. */
  List<Integer> oldLinesOf(int line) {
    return oldLinesOf(line, token -> token.line() == line);
  }

  private List<Integer> oldLinesOf(int line, Predicate<Token> wanted) {
    List<Integer> lines = new ArrayList<>();
    for (int b = after.first(line); b <= after.last(line); b++) {
      if (wanted.test(after.get(b))) {
        lines.add(before.get(pairing.older(b)).line());
      }
    }
    return lines;
  }

  /** For a line that {@link #isOld}, returns where the tokens that it answers for were. */
  List<Integer> oldLinesBeside(int line) {
    return oldLinesOf(line, token -> true);
  }

  /** Returns whether a newer line has tokens of its own. */
  boolean hasTokensOn(int line) {
    return !after.on(line).isEmpty();
  }

  /** For a line that {@link #isOld}, returns whether a name on it has changed. */
  boolean hasRename(int line) {
    for (int b = after.first(line); b <= after.last(line); b++) {
      if (after.get(b).line() == line
          && !after.get(b).text().equals(before.get(pairing.older(b)).text())) {
        return true;
      }
    }
    return false;
  }

  /** Returns the newer lines that the tokens of an older line went to. */
  NavigableSet<Integer> newLinesOf(int oldLine) {
    return newLines.computeIfAbsent(oldLine, this::findNewLines);
  }

  private NavigableSet<Integer> findNewLines(int oldLine) {
    NavigableSet<Integer> lines = new TreeSet<>();
    for (int a = before.first(oldLine); a <= before.last(oldLine); a++) {
      if (before.get(a).line() == oldLine && pairing.newer(a) != TokenPairs.NONE) {
        lines.add(after.get(pairing.newer(a)).line());
      }
    }
    return lines;
  }

  boolean hasLossOn(int oldLine) {
    return oldLinesWithLosses.get(oldLine);
  }

  IntStream oldLinesWithLosses() {
    return oldLinesWithLosses.stream();
  }

  BitSet linesWithNewWords() {
    BitSet lines = new BitSet();
    for (int b = 0; b < after.size(); b++) {
      if (pairing.older(b) == TokenPairs.NONE && after.get(b).isWord()) {
        lines.set(after.get(b).line());
      }
    }
    return lines;
  }

  private boolean lostBefore(int first, int last) {
    int a = pairing.older(first);
    boolean lost =
        a > before.first(before.get(a).line()) && pairing.newer(a - 1) == TokenPairs.NONE;
    return lost
        && !(CLOSERS.contains(after.get(first).text())
            && ((isNew(first - 1) && !hasWord(first, last)) || wasReplacedBeside(first, -1)));
  }

  private boolean lostAfter(int last) {
    int a = pairing.older(last);
    boolean lost = a < before.last(before.get(a).line()) && pairing.newer(a + 1) == TokenPairs.NONE;
    return lost && !(BEFORE_ITEM.contains(after.get(last).text()) && wasReplacedBeside(last, 1));
  }

  /**
   * Returns whether the list items beside a token were replaced, one for one, as their line was
   * split. They are then the business of the line that they are now on. Only if more of the old
   * line lives on beyond them was it split; otherwise it just lost them.
   */
  private boolean wasReplacedBeside(int token, int step) {
    int line = before.get(pairing.older(token)).line();
    int spareItems = 0;
    for (int b = token + step; isNew(b); b += step) {
      spareItems += after.get(b).text().equals(",") ? 1 : 0;
    }
    for (int a = pairing.older(token) + step;
        a >= before.first(line) && a <= before.last(line);
        a += step) {
      boolean comma = before.get(a).text().equals(",");
      if (pairing.newer(a) == TokenPairs.NONE) {
        spareItems -= comma ? 1 : 0;
      } else if (!comma) {
        return spareItems >= 0 && isNew(token + step);
      }
    }
    return false;
  }

  private boolean hasWord(int first, int last) {
    for (int b = first; b <= last; b++) {
      if (after.get(b).isWord()) {
        return true;
      }
    }
    return false;
  }

  private boolean isNew(int b) {
    return b >= 0 && b < after.size() && pairing.older(b) == TokenPairs.NONE;
  }

  /**
   * A diff pairs common tokens wherever it can. They are the same tokens only if two thirds of the
   * words of their old lines went with them, into the same run or the same statement.
   */
  private boolean oldLinesLiveOn(int first, int last) {
    int start = pairing.older(first);
    int end = pairing.older(last);
    int from = Math.max(start - MOST_TOKENS_SEARCHED, before.first(before.get(start).line()));
    int to = Math.min(end + MOST_TOKENS_SEARCHED, before.last(before.get(end).line()));
    int words = 0;
    int kept = 0;
    for (int a = Math.min(from, start); a <= Math.max(to, end); a++) {
      if (before.get(a).isWord()) {
        words++;
        int b = pairing.newer(a);
        if (b != TokenPairs.NONE
            && (runStart[b] == runStart[first]
                || after.get(b).statement().equals(after.get(first).statement()))) {
          kept++;
        }
      }
    }
    return kept * 3 >= words * 2;
  }

  /** Closing brackets all look alike, so a line of nothing else is known by what it closes. */
  private boolean closesTheSame(int first, int last) {
    SyntaxNode closer = after.get(first).node();
    if (hasWord(first, last) || !CLOSERS.contains(closer.kind())) {
      return true;
    }
    int opener = firstTokenOf(after, first);
    return pairing.older(opener) == firstTokenOf(before, pairing.older(first));
  }

  /** Returns the first token of the node that a closing bracket ends. */
  private static int firstTokenOf(TokenSequence tokens, int closer) {
    SyntaxNode group = tokens.get(closer).node().parent();
    int low = 0;
    int high = closer;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (group.contains(tokens.get(middle).node())) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
