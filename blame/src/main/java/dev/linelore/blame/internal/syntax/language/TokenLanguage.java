package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import dev.linelore.blame.internal.syntax.parsing.TokenTree;
import java.util.List;

/** A language that is read without a grammar, as a {@link TokenTree}. */
class TokenLanguage extends Language {
  TokenLanguage(LexicalSyntax lexical) {
    super(null, lexical, "braces", "string", "", Locals.NONE);
  }

  /** A string's quotes are spelled alike, unless it has an escape, which they may read apart. */
  static List<Lexeme> spellEitherQuotes(SyntaxNode string) {
    String text = string.text();
    return "'\"".indexOf(text.charAt(0)) < 0 || text.replace("\\\"", "").contains("\\")
        ? Lexeme.lines(string.start(), text)
        : Quotes.spell(string, "", 1, 1, false);
  }

  /** A block of literal lines may be indented as a whole, but its lines stay as they are. */
  static List<Lexeme> spellWithoutMargin(SyntaxNode block) {
    return Lexeme.lines(block.start(), block.text()).stream()
        .filter(line -> !line.text().isBlank())
        .map(line -> new Lexeme(line.offset(), line.text().strip()))
        .toList();
  }

  static List<Lexeme> spelled(SyntaxNode leaf, String text) {
    return List.of(new Lexeme(leaf.start(), text));
  }

  /** Returns what stands before a leaf on its line. */
  static String lineBefore(SyntaxNode leaf) {
    SourceText source = leaf.source();
    return leaf.textBetween(
        Math.max(source.startOf(source.lineAt(leaf.start())), leaf.start() - 80), leaf.start());
  }

  static boolean isFollowedBy(SyntaxNode leaf, String text) {
    return leaf.source().text().startsWith(text, leaf.end());
  }
}
