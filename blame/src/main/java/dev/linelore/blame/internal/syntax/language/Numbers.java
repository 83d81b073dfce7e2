package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.List;
import java.util.Locale;

/** Spells numbers one way, in languages where case and a bare point say nothing. */
final class Numbers {
  private Numbers() {}

  static List<Lexeme> spell(SyntaxNode number) {
    String text = number.text().toLowerCase(Locale.ROOT);
    if (text.startsWith(".")) {
      text = "0" + text;
    }
    if (text.indexOf('.') > 0 && text.indexOf('e') < 0) {
      while (text.endsWith("0")) {
        text = text.substring(0, text.length() - 1);
      }
    }
    return List.of(new Lexeme(number.start(), text));
  }
}
