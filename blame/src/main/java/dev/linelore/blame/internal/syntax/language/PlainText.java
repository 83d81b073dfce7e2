package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Feature;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;

/** A file in no known language: words, marks, and what is quoted within a line. */
final class PlainText extends TokenLanguage {
  PlainText() {
    super(LexicalSyntax.of(Feature.PROSE).quotes());
  }

  @Override
  public boolean isOptional(SyntaxNode leaf) {
    return false;
  }
}
