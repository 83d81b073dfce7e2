package dev.linelore.blame.internal.syntax.excerpt;

import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Feature;
import dev.linelore.blame.internal.syntax.lexing.LiteralScanner;
import dev.linelore.blame.internal.syntax.lexing.LiteralScanner.Span;
import dev.linelore.blame.internal.syntax.lexing.TextLines;
import java.util.BitSet;
import java.util.List;

/** What each line of a text starts and ends with, and how deep in brackets it lies. */
final class LineShapes {
  static final int BLANK = -1;

  final int[] indent;

  /** The last character outside comments, or 0 if the line has no code. */
  final byte[] lastCode;

  /** The brackets that are open where each line starts, and then where the last one ends. */
  final int[] depth;

  /** The fewest that are open anywhere in a line. */
  final int[] lowest;

  /** The lines that start within a comment or a literal, or after a backslash. */
  final BitSet continued = new BitSet();

  /** The lines that start within a literal. */
  final BitSet quoted = new BitSet();

  /** Whether the text ends within a long literal, so that the scanner has probably gone astray. */
  final boolean unreliable;

  private final TextLines lines;
  private final boolean brackets;
  private int open;

  LineShapes(TextLines lines, int from, int to, LexicalSyntax syntax) {
    this.lines = lines;
    this.brackets = !syntax.has(Feature.PROSE);
    indent = new int[lines.size()];
    lastCode = new byte[lines.size()];
    depth = new int[lines.size() + 1];
    lowest = new int[lines.size()];
    List<Span> spans =
        LiteralScanner.scan(lines.bytes(), lines.startOf(from), lines.startOf(to), syntax);
    int next = 0;
    for (int line = from; line < to; line++) {
      next = read(line, spans, next);
      depth[line + 1] = open;
    }
    Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
    unreliable =
        last != null
            && last.end() == lines.startOf(to)
            && last.start() < lines.startOf(to - 1)
            && lines.bytes()[last.end() - 1] == '\n';
  }

  /** Returns the first character of a line that is not blank. */
  char first(int line) {
    return (char) (lines.bytes()[lines.startOf(line) + indent[line]] & 0xFF);
  }

  /** Reads a line, given the first span that has not ended, and returns the same for the next. */
  private int read(int line, List<Span> spans, int firstSpan) {
    byte[] text = lines.bytes();
    int start = lines.startOf(line);
    int end = lines.startOf(line + 1);
    int at = start;
    while (at < end && text[at] <= ' ' && text[at] >= 0) {
      at++;
    }
    indent[line] = at == end ? BLANK : at - start;
    lowest[line] = open;
    int next = firstSpan;
    for (; next < spans.size() && spans.get(next).start() < end; next++) {
      Span span = spans.get(next);
      readCode(line, at, span.start());
      lastCode[line] = span.comment() ? lastCode[line] : (byte) '"';
      if (span.end() >= end && text[end - 1] == '\n') {
        continued.set(line + 1);
        quoted.set(line + 1, !span.comment());
        return span.end() == end ? next + 1 : next;
      }
      at = span.end();
    }
    readCode(line, at, end);
    continued.set(line + 1, brackets && lastCode[line] == '\\');
    return next;
  }

  private void readCode(int line, int from, int to) {
    byte[] text = lines.bytes();
    for (int at = from; brackets && at < to; at++) {
      byte next = text[at];
      if (next == '(' || (next | 0x20) == '{') {
        open++;
      } else if (next == ')' || (next | 0x20) == '}') {
        lowest[line] = Math.min(lowest[line], --open);
      }
    }
    int last = to - 1;
    while (last >= from && text[last] <= ' ' && text[last] >= 0) {
      last--;
    }
    lastCode[line] = last >= from ? text[last] : lastCode[line];
  }
}
