package dev.linelore.blame.internal.syntax.alignment;

import dev.linelore.blame.internal.syntax.tokens.TokenSequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jgit.diff.Edit;

/** Which older token each newer one is. Pairs never cross. */
final class TokenPairs {
  static final int NONE = -1;

  final TokenSequence before;
  final TokenSequence after;
  private final int[] older;
  private final int[] newer;

  /** Pairs the tokens that have the same text and shape. */
  TokenPairs(TokenSequence before, TokenSequence after) {
    this.before = before;
    this.after = after;
    older = new int[after.size()];
    newer = new int[before.size()];
    Arrays.fill(older, NONE);
    Arrays.fill(newer, NONE);
    int a = 0;
    int b = 0;
    List<Key> olds = keysOf(before);
    List<Key> newTokens = keysOf(after);
    for (Edit edit : ListDiff.between(olds, newTokens)) {
      int room = edit.getBeginA() - a;
      if (edit.getLengthB() == 0) {
        edit.shift(-slideToLineStart(before, olds, edit.getBeginA(), edit.getEndA(), room));
      } else if (edit.getLengthA() == 0) {
        edit.shift(-slideToLineStart(after, newTokens, edit.getBeginB(), edit.getEndB(), room));
      }
      pairRun(a, b, edit.getBeginA() - a);
      a = edit.getEndA();
      b = edit.getEndB();
    }
    pairRun(a, b, before.size() - a);
  }

  /**
   * Tokens added or removed can be placed in several ways if their like comes before them. Returns
   * how far back they are whole lines, or 0 if they never are.
   */
  private static int slideToLineStart(
      TokenSequence tokens, List<Key> keys, int start, int end, int room) {
    int by = 0;
    while (!tokens.startsLine(start - by) || !tokens.startsLine(end - by)) {
      by++;
      if (by > room || !keys.get(start - by).equals(keys.get(end - by))) {
        return 0;
      }
    }
    return by;
  }

  private static List<Key> keysOf(TokenSequence tokens) {
    List<Key> keys = new ArrayList<>(tokens.size());
    for (int i = 0; i < tokens.size(); i++) {
      keys.add(new Key(tokens.get(i).text(), tokens.get(i).shape()));
    }
    return keys;
  }

  private void pairRun(int a, int b, int length) {
    for (int i = 0; i < length; i++) {
      pair(a + i, b + i);
    }
  }

  /** Pairs two tokens, unless either lies in a syntax error. */
  void pair(int olderIndex, int newerIndex) {
    if (!before.get(olderIndex).isDoubtful() && !after.get(newerIndex).isDoubtful()) {
      older[newerIndex] = olderIndex;
      newer[olderIndex] = newerIndex;
    }
  }

  /** Returns the partner of a newer token, or {@link #NONE}. */
  int older(int newerIndex) {
    return older[newerIndex];
  }

  /** Returns the partner of an older token, or {@link #NONE}. */
  int newer(int olderIndex) {
    return newer[olderIndex];
  }

  /** Spelled out, because the generated methods are slow to link. */
  private record Key(String text, long shape) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && shape == key.shape && text.equals(key.text);
    }

    @Override
    public int hashCode() {
      return 31 * text.hashCode() + Long.hashCode(shape);
    }
  }
}
