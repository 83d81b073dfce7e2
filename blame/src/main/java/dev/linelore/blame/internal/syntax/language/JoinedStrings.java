package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.lexing.Lexer;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Feature;
import dev.linelore.blame.internal.syntax.lexing.LiteralScanner;
import dev.linelore.blame.internal.syntax.lexing.LiteralScanner.Span;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Reads one-line strings that are joined, by {@code +} or by standing side by side, as one string.
 * The parser is shown a single literal, and that is spelled word by word, so that it does not
 * matter where a formatter split it.
 */
final class JoinedStrings {
  private JoinedStrings() {}

  /** Returns a text in which each row of strings joined by an operator looks like one string. */
  static byte[] mask(SourceText source, LexicalSyntax syntax, String operator) {
    byte[] input = source.ascii();
    String text = source.text();
    Span first = null;
    Span last = null;
    for (Span span : LiteralScanner.scan(input, 0, input.length, syntax)) {
      boolean plain = isPlain(text, span, syntax);
      if (plain && first != null && last != null && joins(text, last, span, operator)) {
        Arrays.fill(input, first.start() + 1, span.end() - 1, (byte) 'x');
        input[span.end() - 1] = input[first.start()];
      } else {
        first = plain ? span : null;
      }
      last = span;
    }
    return input;
  }

  /** Spells a literal that {@link #mask} may have made of several. */
  static List<Lexeme> spell(SyntaxNode literal, LexicalSyntax syntax) {
    SourceText source = new SourceText(literal.text());
    String text = source.text();
    List<Span> parts = LiteralScanner.scan(source.ascii(), 0, text.length(), syntax);
    if (parts.isEmpty()
        || parts.get(parts.size() - 1).end() != text.length()
        || !parts.stream().allMatch(part -> isPlain(text, part, syntax))) {
      return Lexeme.lines(literal.start(), text);
    }
    boolean formatted = parts.stream().anyMatch(part -> prefixOf(text, part).contains("f"));
    // Only where C is not the model does u say nothing.
    String prefix =
        prefixOf(text, parts.get(0))
            .replace("f", "")
            .replace(syntax.has(Feature.FREE_FORM) ? "f" : "u", "");
    List<Lexeme> lexemes =
        new ArrayList<>(
            List.of(new Lexeme(literal.start(), (formatted ? "f" : "") + prefix + '"')));
    for (Span part : parts) {
      String body = text.substring(part.start() + 1, part.end() - 1);
      body = prefix.contains("r") ? body : Quotes.unescapeQuotes(body);
      addWords(
          literal.start() + part.start(), formatted ? withFieldsQuotedAlike(body) : body, lexemes);
    }
    lexemes.add(new Lexeme(literal.end() - 1, "\""));
    return lexemes;
  }

  private static void addWords(int offset, String body, List<Lexeme> lexemes) {
    for (int start = 0, end = 1; start < body.length(); start = end++) {
      while (end < body.length()
          && Lexer.isWordPart(body.charAt(start))
          && Lexer.isWordPart(body.charAt(end))) {
        end++;
      }
      lexemes.add(new Lexeme(offset, body.substring(start, end)));
    }
  }

  /** The code within an f-string's braces takes the quotes that the string itself does not. */
  private static String withFieldsQuotedAlike(String body) {
    char[] text = body.toCharArray();
    int depth = 0;
    for (int i = 0; i < text.length; i++) {
      if (depth == 0 && body.startsWith("{{", i)) {
        i++;
      } else if (text[i] == '{' || (text[i] == '}' && depth > 0)) {
        depth += text[i] == '{' ? 1 : -1;
      } else if (depth > 0 && text[i] == '\'') {
        text[i] = '"';
      }
    }
    return new String(text);
  }

  private static boolean isPlain(String text, Span span, LexicalSyntax syntax) {
    char quote = text.charAt(span.start());
    boolean string =
        quote == '"'
            || (quote == '\'' && !syntax.has(Feature.FREE_FORM) && !syntax.has(Feature.BRACES));
    return string
        && span.end() - span.start() >= 2
        && !text.startsWith(Character.toString(quote).repeat(3), span.start())
        && text.lastIndexOf('\n', span.end() - 1) < span.start();
  }

  /** A method or an index after the second string would take that one alone. */
  private static boolean joins(String text, Span one, Span next, String operator) {
    String between =
        text.substring(one.end(), startOfPrefix(text, next)).replace("\\\n", "").strip();
    String after = text.substring(next.end(), Math.min(text.length(), next.end() + 80)).strip();
    boolean alike =
        prefixOf(text, one).equals(prefixOf(text, next))
            || (prefixOf(text, one).replace("f", "").equals(prefixOf(text, next).replace("f", ""))
                && !hasBraces(text, prefixOf(text, one).contains("f") ? next : one));
    return between.equals(operator)
        && alike
        && (operator.isEmpty() || !(after.startsWith(".") || after.startsWith("[")));
  }

  private static boolean hasBraces(String text, Span span) {
    String string = text.substring(span.start(), span.end());
    return string.contains("{") || string.contains("}");
  }

  private static String prefixOf(String text, Span span) {
    String prefix = text.substring(startOfPrefix(text, span), span.start());
    return prefix.length() <= 2 ? prefix.toLowerCase(Locale.ROOT) : prefix;
  }

  private static int startOfPrefix(String text, Span span) {
    int start = span.start();
    while (start > 0
        && (Lexer.isWordPart(text.charAt(start - 1)) || text.charAt(start - 1) == '$')) {
      start--;
    }
    return start;
  }
}
