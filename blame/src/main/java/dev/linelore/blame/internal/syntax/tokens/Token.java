package dev.linelore.blame.internal.syntax.tokens;

import dev.linelore.blame.internal.syntax.lexing.Lexer;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;

/** A piece of one line that has meaning, with its place in the syntax tree. */
public final class Token {
  private final String text;
  private final int line;
  private final SyntaxNode node;
  private final SyntaxNode statement;
  private final boolean doubtful;
  private long shape;

  Token(
      String text, int line, SyntaxNode node, SyntaxNode statement, long shape, boolean doubtful) {
    this.text = text;
    this.line = line;
    this.node = node;
    this.statement = statement;
    this.shape = shape;
    this.doubtful = doubtful;
  }

  static long mix(long shape, String part) {
    long mixed = (shape + part.hashCode() + 1) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }

  void close(String kind) {
    shape = mix(~shape, kind);
  }

  public String text() {
    return text;
  }

  public int line() {
    return line;
  }

  public SyntaxNode node() {
    return node;
  }

  /** Returns the innermost statement, member or comment that holds this token. */
  public SyntaxNode statement() {
    return statement;
  }

  /**
   * Returns a hash of this token's role, and of the nodes of its statement that start or end with
   * it. Two statements have the same tree if their tokens have the same texts and shapes.
   */
  public long shape() {
    return shape;
  }

  /** Returns whether this token lies in a syntax error. */
  public boolean isDoubtful() {
    return doubtful;
  }

  public boolean isWord() {
    return Lexer.hasWord(text);
  }
}
