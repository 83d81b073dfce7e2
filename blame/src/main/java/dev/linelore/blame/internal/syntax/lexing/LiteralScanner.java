package dev.linelore.blame.internal.syntax.lexing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Delimiters;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Feature;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the comments and literals of a text, hundreds of times faster than a parser would. */
public final class LiteralScanner {
  private static final String BEFORE_REGEX = "(,=:[!&|?{;~\n";
  private static final int LONGEST_CHARACTER = 10;
  private static final int LONGEST_RAW_DELIMITER = 16;

  /** A comment or a literal, with its delimiters. One that is never closed ends with the text. */
  public record Span(int start, int end, boolean comment) {}

  private final byte[] text;
  private final int start;
  private final int end;
  private final LexicalSyntax syntax;
  private final List<Span> spans = new ArrayList<>();

  /** A heredoc's or block scalar's body, which starts once the current line has ended. */
  private @Nullable Span body;

  private LiteralScanner(byte[] text, int start, int end, LexicalSyntax syntax) {
    this.text = text;
    this.start = start;
    this.end = end;
    this.syntax = syntax;
  }

  /** Returns the spans of a part of a text, in order. */
  public static List<Span> scan(byte[] text, int start, int end, LexicalSyntax syntax) {
    return new LiteralScanner(text, start, end, syntax).scan();
  }

  private List<Span> scan() {
    boolean[] opens = new boolean[256];
    syntax.delimiters().forEach(pair -> opens[pair.open().charAt(0)] = true);
    opens['\\'] = !syntax.has(Feature.PROSE);
    opens['/'] |= syntax.has(Feature.REGEXES);
    opens['<'] |= syntax.has(Feature.HEREDOCS);
    opens['|'] |= syntax.has(Feature.BLOCK_SCALARS);
    for (int at = next(opens, start); at < end; at = next(opens, at)) {
      Span span = body != null && at >= body.start() ? takeBody(body) : spanAt(at);
      if (span != null) {
        spans.add(span);
        at = span.end();
      } else {
        at += text[at] == '\\' ? 2 : 1;
      }
    }
    return spans;
  }

  private int next(boolean[] opens, int from) {
    byte[] bytes = text;
    int limit = body == null ? end : body.start();
    int at = from;
    while (at < limit && !opens[bytes[at] & 0xFF]) {
      at++;
    }
    return at;
  }

  private @Nullable Span takeBody(Span pending) {
    body = null;
    return spans.isEmpty() || spans.get(spans.size() - 1).end() <= pending.start() ? pending : null;
  }

  private @Nullable Span spanAt(int at) {
    Span raw = text[at] == '"' && syntax.has(Feature.RAW_STRINGS) ? rawString(at) : null;
    if (raw != null) {
      return raw;
    }
    for (Delimiters pair : syntax.delimiters()) {
      if (startsWith(at, pair.open()) && mayOpen(pair, at)) {
        return enclosed(at, pair);
      }
    }
    if (text[at] == '/'
        && syntax.has(Feature.REGEXES)
        && BEFORE_REGEX.indexOf(markBefore(at)) >= 0) {
      return enclosed(at, new Delimiters("/", "/", false, false, true));
    }
    if (body == null && syntax.has(Feature.HEREDOCS) && startsWith(at, "<<")) {
      body = heredoc(at);
    } else if (body == null && syntax.has(Feature.BLOCK_SCALARS) && text[at] == '|') {
      body = blockScalar(at);
    }
    return null;
  }

  private boolean mayOpen(Delimiters pair, int at) {
    byte before = at == start ? (byte) '\n' : text[at - 1];
    if (pair.close().equals("\n")) {
      return !syntax.has(Feature.SPACED_COMMENTS) || (before <= ' ' && !startsWith(at, "#["));
    }
    if (text[at] == '\'' && syntax.has(Feature.CHARACTERS)) {
      return at + 2 < end
          && (text[at + 2] == '\''
              || text[at + 1] == '\\'
              || (text[at + 1] < 0
                  && find("'", at + 1, Math.min(end, at + LONGEST_CHARACTER)) >= 0));
    }
    return !(syntax.has(Feature.PROSE) && pair.open().length() == 1 && isWordPart(before));
  }

  private @Nullable Span enclosed(int from, Delimiters pair) {
    byte close = (byte) pair.close().charAt(0);
    byte[] bytes = text;
    for (int at = from + pair.open().length(); at < end; at++) {
      byte next = bytes[at];
      if (next == close && startsWith(at, pair.close())) {
        return new Span(from, close == '\n' ? at : at + pair.close().length(), pair.comment());
      } else if (next == '\n' && !pair.multiline()) {
        return null;
      } else if (next == '\\' && pair.escapes()) {
        at++;
      }
    }
    return pair.multiline() || pair.comment() ? new Span(from, end, pair.comment()) : null;
  }

  private @Nullable Span rawString(int quote) {
    int prefix = quote;
    while (prefix > start && text[prefix - 1] == '#') {
      prefix--;
    }
    int parenthesis =
        prefix > start && text[prefix - 1] == 'R'
            ? find("(", quote, Math.min(end, quote + LONGEST_RAW_DELIMITER))
            : -1;
    if (parenthesis < 0 && (prefix == start || text[prefix - 1] != 'r')) {
      return null;
    }
    String close =
        parenthesis < 0 ? '"' + textOf(prefix, quote) : ')' + textOf(quote + 1, parenthesis) + '"';
    return enclosed(quote, new Delimiters("\"", close, false, true, false));
  }

  /** Only a name that ends a later line makes it a heredoc, and not a shift. */
  private @Nullable Span heredoc(int operator) {
    int name = skip(operator, "<~- '\"\\");
    int nameEnd = name;
    while (nameEnd < end && isWordPart(text[nameEnd])) {
      nameEnd++;
    }
    String marker = textOf(name, nameEnd);
    boolean shift = text[name - 1] == ' ' && !marker.equals(marker.toUpperCase(Locale.ROOT));
    int first = afterLine(operator);
    for (int line = first; line < end && name < nameEnd && !shift; line = afterLine(line)) {
      int word = skip(line, " \t");
      int after = word + marker.length();
      if (startsWith(word, marker) && (after == end || "\r\n;,)".indexOf(text[after]) >= 0)) {
        return new Span(first - 1, after, false);
      }
    }
    return null;
  }

  private @Nullable Span blockScalar(int bar) {
    int first = afterLine(bar);
    if (skip(bar + 1, "+-123456789 \r\n") < first || ":-".indexOf(markBefore(bar)) < 0) {
      return null;
    }
    int indent = skip(first, " ") - first;
    int line = first;
    while (line < end
        && indent > 0
        && (skip(line, " ") - line >= indent || skip(line, " \r\n") >= afterLine(line))) {
      line = afterLine(line);
    }
    return line > first ? new Span(first - 1, line - 1, false) : null;
  }

  private int markBefore(int at) {
    int before = at - 1;
    while (before >= start && (text[before] == ' ' || text[before] == '\t')) {
      before--;
    }
    return before < start ? '\n' : text[before];
  }

  private int skip(int from, String characters) {
    int at = from;
    while (at < end && characters.indexOf(text[at]) >= 0) {
      at++;
    }
    return at;
  }

  private int afterLine(int from) {
    int lineEnd = find("\n", from, end);
    return lineEnd < 0 ? end : lineEnd + 1;
  }

  private int find(String word, int from, int to) {
    for (int at = from; at < to; at++) {
      if (startsWith(at, word)) {
        return at;
      }
    }
    return -1;
  }

  private boolean startsWith(int at, String word) {
    for (int i = 0; i < word.length(); i++) {
      if (at + i >= end || text[at + i] != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private String textOf(int from, int to) {
    return new String(text, from, to - from, ISO_8859_1);
  }

  private static boolean isWordPart(byte character) {
    return character < 0 || Lexer.isWordPart((char) character);
  }
}
