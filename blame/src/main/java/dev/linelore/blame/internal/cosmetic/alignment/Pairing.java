package dev.linelore.blame.internal.cosmetic.alignment;

import dev.linelore.blame.internal.cosmetic.tokens.Tokens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jgit.diff.Edit;

/** Which older token each newer one is. Pairs never cross. */
final class Pairing {
  static final int NONE = -1;

  final Tokens before;
  final Tokens after;
  private final int[] older;
  private final int[] newer;

  /** Pairs the tokens that have the same text and shape. */
  Pairing(Tokens before, Tokens after) {
    this.before = before;
    this.after = after;
    older = new int[after.size()];
    newer = new int[before.size()];
    Arrays.fill(older, NONE);
    Arrays.fill(newer, NONE);
    int a = 0;
    int b = 0;
    for (Edit edit : Diffs.between(keysOf(before), keysOf(after))) {
      pairRun(a, b, edit.getBeginA() - a);
      a = edit.getEndA();
      b = edit.getEndB();
    }
    pairRun(a, b, before.size() - a);
  }

  private static List<Key> keysOf(Tokens tokens) {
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
