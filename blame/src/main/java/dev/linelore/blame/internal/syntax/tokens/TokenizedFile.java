package dev.linelore.blame.internal.syntax.tokens;

import dev.linelore.blame.internal.syntax.language.Language;
import dev.linelore.blame.internal.syntax.parsing.Lexeme;
import dev.linelore.blame.internal.syntax.parsing.Lexer;
import dev.linelore.blame.internal.syntax.parsing.NodeFilter;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;

/**
 * What a version of a file says. Its comments are apart from its code, because formatters move them
 * past it.
 */
public record TokenizedFile(SourceText source, TokenSequence code, TokenSequence comments) {
  public static TokenizedFile of(SyntaxNode root, Language language, NodeFilter nodeFilter) {
    TokenizedFile reading = empty(root.source());
    new Tokenizer(reading, language, nodeFilter).read(root);
    return reading;
  }

  /** Reads a file in no known language, as words and marks. */
  public static TokenizedFile ofPlainText(SourceText source) {
    TokenizedFile reading = empty(source);
    SyntaxNode root = SyntaxNode.root(source);
    for (Lexeme lexeme : Lexer.QUOTING.split(0, source.text())) {
      int line = source.lineAt(lexeme.offset());
      SyntaxNode node = root.part("text", lexeme.offset(), lexeme.end());
      reading.code.add(new Token(lexeme.text(), line, node, node, 0, false));
    }
    return reading;
  }

  private static TokenizedFile empty(SourceText source) {
    return new TokenizedFile(
        source, new TokenSequence(source.lineCount()), new TokenSequence(source.lineCount()));
  }
}
