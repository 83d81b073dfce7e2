package dev.linelore.blame.internal.syntax.tokens;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A sequence of tokens, and the stretch of it that each line answers for.
 *
 * <p>What can be left out, such as a redundant parenthesis, is no token. Its line answers for the
 * token beside it instead, which may be on another line.
 */
public final class TokenSequence {
  private final List<Token> tokens = new ArrayList<>();
  private final int[] first;
  private final int[] last;

  TokenSequence(int lineCount) {
    first = new int[lineCount];
    last = new int[lineCount];
    Arrays.fill(first, Integer.MAX_VALUE);
    Arrays.fill(last, -1);
  }

  void add(Token token) {
    tokens.add(token);
    tie(token.line(), tokens.size() - 1);
  }

  /** Makes a line answer for a token, which may be yet to come. */
  void tie(int line, int index) {
    if (index >= 0) {
      first[line] = Math.min(first[line], index);
      last[line] = Math.max(last[line], index);
    }
  }

  public int size() {
    return tokens.size();
  }

  public Token get(int index) {
    return tokens.get(index);
  }

  /** Returns whether a token is the first on its line. So is the end of the sequence. */
  public boolean startsLine(int index) {
    return index == 0 || index == size() || get(index - 1).line() != get(index).line();
  }

  public boolean hasAnyFor(int line) {
    return first(line) <= last(line);
  }

  public int first(int line) {
    return first[line];
  }

  public int last(int line) {
    return Math.min(last[line], tokens.size() - 1);
  }

  /** Returns the tokens that are on a line. */
  public List<Token> on(int line) {
    List<Token> found = new ArrayList<>();
    for (int i = first(line); i <= last(line); i++) {
      if (get(i).line() == line) {
        found.add(get(i));
      }
    }
    return found;
  }
}
