package dev.linelore.blame.internal.syntax.tokens;

import dev.linelore.blame.internal.syntax.language.Language;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;

/** What a text says. Its comments are apart from its code, because formatters move them past it. */
public record TokenizedFile(SyntaxNode root, TokenSequence code, TokenSequence comments) {
  public static TokenizedFile of(SyntaxNode root, Language language) {
    int lines = root.source().lineCount();
    var file = new TokenizedFile(root, new TokenSequence(lines), new TokenSequence(lines));
    new Tokenizer(file, language).read(root);
    return file;
  }

  public SourceText source() {
    return root.source();
  }
}
