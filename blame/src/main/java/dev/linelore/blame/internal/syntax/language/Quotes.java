package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.ArrayList;
import java.util.List;

/** Spells strings in a way that does not depend on which quotes enclose them. */
final class Quotes {
  private Quotes() {}

  /**
   * Returns a string's opening, lines and end.
   *
   * @param prefix what its opening says of how to read it
   * @param bodyStart where its content starts within its text
   * @param quoteLength the length of the closing delimiter
   * @param raw whether a backslash before a quote is content
   */
  static List<Lexeme> spell(
      SyntaxNode string, String prefix, int bodyStart, int quoteLength, boolean raw) {
    int start = string.start() + bodyStart;
    int end = Math.max(start, string.end() - quoteLength);
    List<Lexeme> lexemes = new ArrayList<>();
    lexemes.add(new Lexeme(string.start(), prefix + '"'));
    for (Lexeme line : Lexeme.lines(start, string.textBetween(start, end))) {
      lexemes.add(raw ? line : new Lexeme(line.offset(), unescapeQuotes(line.text())));
    }
    lexemes.add(new Lexeme(end, "\""));
    return lexemes;
  }

  static String unescapeQuotes(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    boolean escaped = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (escaped && (c == '"' || c == '\'')) {
        plain.setLength(plain.length() - 1);
      }
      plain.append(c);
      escaped = !escaped && c == '\\';
    }
    return plain.toString();
  }
}
