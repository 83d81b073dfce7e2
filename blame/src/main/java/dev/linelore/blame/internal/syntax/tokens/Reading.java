package dev.linelore.blame.internal.syntax.tokens;

import dev.linelore.blame.internal.syntax.language.Language;
import dev.linelore.blame.internal.syntax.parsing.Lexeme;
import dev.linelore.blame.internal.syntax.parsing.Lexer;
import dev.linelore.blame.internal.syntax.parsing.Node;
import dev.linelore.blame.internal.syntax.parsing.Pruning;
import dev.linelore.blame.internal.syntax.parsing.Source;

/**
 * What a version of a file says. Its comments are apart from its code, because formatters move them
 * past it.
 */
public record Reading(Source source, Tokens code, Tokens comments) {
  public static Reading of(Node root, Language language, Pruning pruning) {
    Reading reading = empty(root.source());
    new Tokenizer(reading, language, pruning).read(root);
    return reading;
  }

  /** Reads a file in no known language, as words and marks. */
  public static Reading ofPlainText(Source source) {
    Reading reading = empty(source);
    Node root = Node.root(source);
    for (Lexeme lexeme : Lexer.QUOTING.split(0, source.text())) {
      int line = source.lineAt(lexeme.offset());
      Node node = root.part("text", lexeme.offset(), lexeme.end());
      reading.code.add(new Token(lexeme.text(), line, node, node, 0, false));
    }
    return reading;
  }

  private static Reading empty(Source source) {
    return new Reading(source, new Tokens(source.lineCount()), new Tokens(source.lineCount()));
  }
}
