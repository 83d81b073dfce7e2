package dev.linelore.blame.internal.syntax;

import dev.linelore.blame.internal.syntax.lexing.Lexer;
import dev.linelore.blame.internal.syntax.lexing.TextLines;
import java.util.List;
import java.util.Optional;

/** Two versions of a file whose line ends have meaning, and of which nothing more is known. */
record LineOrientedComparison(TextLines before, TextLines after)
    implements CosmeticJudge.Comparison {
  @Override
  public Optional<CosmeticJudge.Match> cosmeticSource(int afterLine) {
    return Optional.empty();
  }

  @Override
  public boolean whitespaceMatters(int beforeLine, int afterLine) {
    return !quotedParts(before.line(beforeLine)).equals(quotedParts(after.line(afterLine)));
  }

  private static List<String> quotedParts(String line) {
    List<String> parts = Lexer.QUOTING.texts(line);
    parts.removeIf(part -> part.charAt(0) != '"' && part.charAt(0) != '\'');
    return parts;
  }
}
