package dev.linelore.blame.internal.syntax;

import dev.linelore.blame.internal.syntax.language.Language;
import dev.linelore.blame.internal.syntax.parsing.Lexer;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import java.util.BitSet;

/** Recognises, without a parser, the changes of spacing that cannot have meaning. */
final class SpacingFilter {
  private final SourceText source;
  private final Language language;
  private final boolean irregular;
  private final BitSet nearLongString = new BitSet();

  /** Prepares to judge changes that led to a version. */
  SpacingFilter(SourceText source, Language language) {
    this.source = source;
    this.language = language;
    irregular = language.irregularQuotes().stream().anyMatch(source.text()::contains);
    language.longQuotes().forEach(this::markLongStrings);
  }

  private void markLongStrings(String quote) {
    String text = source.text();
    for (int open = text.indexOf(quote); open >= 0; ) {
      int close = text.indexOf(quote, open + quote.length());
      if (close < 0) {
        // A stray quote, in a comment perhaps, has put every pair in doubt.
        nearLongString.set(0, source.lineCount());
        return;
      }
      nearLongString.set(source.lineAt(open), source.lineAt(close) + 1);
      open = text.indexOf(quote, close + quote.length());
    }
  }

  boolean isHarmless(String older, int line) {
    boolean continued = line > 0 && source.line(line - 1).endsWith("\\");
    if (irregular || continued || nearLongString.get(line)) {
      return false;
    }
    String newer = source.line(line);
    return older.strip().equals(newer.strip())
        || (Lexer.CODE.texts(older).equals(Lexer.CODE.texts(newer))
            && sensitivePart(older).equals(sensitivePart(newer)));
  }

  /** Returns a line from its first sensitive character on, but for what follows a last quote. */
  private String sensitivePart(String line) {
    int first = -1;
    int end = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (language.spaceSensitive().indexOf(c) >= 0) {
        first = first < 0 ? i : first;
        end = c == '"' || c == '\'' ? i + 1 : line.length();
      }
    }
    return first < 0 ? "" : line.substring(first, end);
  }
}
