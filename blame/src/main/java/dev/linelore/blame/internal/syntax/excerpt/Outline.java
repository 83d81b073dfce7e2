package dev.linelore.blame.internal.syntax.excerpt;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.linelore.blame.internal.syntax.lexing.Lexer;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Feature;
import dev.linelore.blame.internal.syntax.lexing.TextLines;
import java.util.BitSet;
import java.util.List;

/**
 * Where a text's statements start and end, as far as brackets and indentation show. Leaving out the
 * statements that a change does not touch keeps the text well formed, and spares the parser nearly
 * all of it. What cannot be told apart stays in.
 */
public final class Outline {
  private static final String CONTINUING_MARKS = ")]}{.?:|&+=<>,";
  private static final String UNFINISHED_MARKS = ".+-*/=&|?<";
  private static final List<String> CONTINUING_WORDS =
      List.of(
          "else", "elif", "elsif", "except", "catch", "finally", "rescue", "ensure", "when", "case",
          "default", "end", "then", "do", "done", "fi", "esac", "where");

  /** The lines on each side of a change that stay, since they decide what is optional in it. */
  private static final int CONTEXT = 2;

  private final TextLines lines;
  private final int from;
  private final int to;
  private final LexicalSyntax syntax;
  private final boolean directives;
  private final LineShapes shapes;
  private final int[] removableEnds;

  /** Reads the lines from one up to another. */
  public Outline(TextLines lines, int from, int to, LexicalSyntax syntax) {
    this.lines = lines;
    this.from = from;
    this.to = to;
    this.syntax = syntax;
    this.directives = syntax.has(Feature.DIRECTIVES);
    this.removableEnds = new int[to];
    this.shapes = new LineShapes(lines, from, to, syntax);
  }

  /** Returns whether a line may lie in a literal of several lines. */
  public boolean isInLongLiteral(int line) {
    return shapes.unreliable || shapes.quoted.get(line) || shapes.quoted.get(line + 1);
  }

  /** Returns some lines with their neighbours, and the statements that enclose them. */
  public Excerpt around(int start, int end) {
    var wanted = new BitSet();
    wanted.set(start, end);
    addNeighbours(wanted, start - 1, -1);
    addNeighbours(wanted, end, 1);
    var kept = new BitSet();
    for (int line = from; line < to; ) {
      int limit = wanted.nextSetBit(line) < 0 ? to : wanted.nextSetBit(line);
      int next =
          shapes.unreliable || line == limit || endOfRemovable(line) > limit
              ? line
              : endOfRemovable(line);
      kept.set(line, next == line);
      line = Math.max(next, line + 1);
    }
    return new Excerpt(lines, kept);
  }

  /** Returns where the last statement starts that is outside all others, and before a line. */
  public int topLevelBefore(int line) {
    int start = Math.min(line, to) - 1;
    while (start > from && !isTopLevel(start)) {
      start--;
    }
    return Math.max(from, start);
  }

  /** Returns where the first such statement after a line starts, or else the end. */
  public int topLevelFrom(int line) {
    int start = line + 1;
    while (start < to && !isTopLevel(start)) {
      start++;
    }
    return Math.min(start, to);
  }

  private boolean isTopLevel(int line) {
    return shapes.indent[line] == 0
        && shapes.depth[line] == 0
        && isCode(line)
        && !shapes.continued.get(line)
        && startsStatement(line);
  }

  private void addNeighbours(BitSet wanted, int first, int step) {
    int taken = 0;
    for (int line = first; line >= from && line < to; line += step) {
      if (taken < CONTEXT || isCode(line)) {
        wanted.set(line);
      }
      if (isCode(line)) {
        return;
      }
      taken += shapes.indent[line] == LineShapes.BLANK ? 0 : 1;
    }
  }

  /** Returns the end of what starts on a line, if it can go; else that line. */
  private int endOfRemovable(int start) {
    if (removableEnds[start] == 0) {
      removableEnds[start] = findEndOfRemovable(start);
    }
    return removableEnds[start];
  }

  private int findEndOfRemovable(int start) {
    if (shapes.continued.get(start)) {
      return start;
    }
    int end;
    if (isDirective(start)) {
      end = endOfDirective(start);
    } else if (!isCode(start)) {
      end = shapes.continued.nextClearBit(start + 1);
      end = end > start + 1 && end <= to && shapes.lastCode[end - 1] != 0 ? start : end;
    } else {
      end = startsStatement(start) ? endOfStatement(start) : start;
      boolean lastItem =
          end > start
              && end <= to
              && lastCodeBefore(start) == ','
              && shapes.lastCode[end - 1] != ',';
      end = lastItem ? start : end;
    }
    return end <= to && isBalanced(start, end) ? end : start;
  }

  /** Returns the line after the statement that starts on a line. */
  public int endOfStatement(int start) {
    int end = start + 1;
    for (int line = end; line < to; line++) {
      if (isDirective(line)) {
        line = shapes.continued.nextClearBit(line + 1) - 1;
      } else if (shapes.continued.get(line) && line == end) {
        end++;
      } else if (isCode(line)) {
        if (!shapes.continued.get(line) && isBeyond(start, line)) {
          break;
        }
        end = line + 1;
      }
    }
    return end;
  }

  private boolean isBeyond(int start, int line) {
    return shapes.depth[line] <= shapes.depth[start]
        && (shapes.indent[line] < shapes.indent[start]
            || (shapes.lowest[line] < shapes.depth[start] && ")]}".indexOf(shapes.first(line)) >= 0)
            || (shapes.indent[line] == shapes.indent[start] && startsStatement(line)));
  }

  /** A conditional goes whole or not at all. */
  private int endOfDirective(int start) {
    int open = 0;
    for (int line = start; line < to; line++) {
      open += nesting(line);
      if (open <= 0) {
        return shapes.continued.nextClearBit(line + 1);
      }
    }
    return start;
  }

  private boolean isBalanced(int start, int end) {
    int conditionals = 0;
    for (int line = start; line < end; line++) {
      conditionals += directives ? nesting(line) : 0;
      if (shapes.lowest[line] < shapes.depth[start]
          || conditionals < 0
          || (directives && conditionals == 0 && directive(line).startsWith("el"))) {
        return false;
      }
    }
    return conditionals == 0 && shapes.depth[end] == shapes.depth[start];
  }

  private boolean startsStatement(int line) {
    if (syntax.has(Feature.PROSE)) {
      return true;
    }
    if (CONTINUING_MARKS.indexOf(shapes.first(line)) >= 0 || startsWithContinuingWord(line)) {
      return false;
    }
    int before = codeBefore(line);
    if (before < from) {
      return true;
    }
    byte last = shapes.lastCode[before];
    if (";{}([".indexOf(last) >= 0 || last == ',') {
      return last != ',' || shapes.depth[line] > 0;
    }
    boolean deeper = shapes.indent[line] > shapes.indent[before];
    if (syntax.has(Feature.FREE_FORM) || (deeper && syntax.has(Feature.BRACES))) {
      return last == ':' && deeper;
    }
    int head = before;
    while (head > from
        && (shapes.depth[head] > shapes.depth[line] || shapes.indent[head] == LineShapes.BLANK)) {
      head--;
    }
    boolean decorated =
        shapes.indent[head] != LineShapes.BLANK
            && shapes.first(head) == '@'
            && !lines.line(head).contains(" = ");
    return !decorated && (UNFINISHED_MARKS.indexOf(last) < 0 || (deeper && last == '|'));
  }

  private boolean startsWithContinuingWord(int line) {
    char first = shapes.first(line);
    if ("ecfrwdt".indexOf(first) < 0) {
      return false;
    }
    byte[] text = lines.bytes();
    int start = lines.startOf(line) + shapes.indent[line];
    int end = start;
    while (end < lines.startOf(line + 1) && Lexer.isWordPart((char) (text[end] & 0xFF))) {
      end++;
    }
    return CONTINUING_WORDS.contains(new String(text, start, end - start, ISO_8859_1));
  }

  private int codeBefore(int line) {
    int before = line - 1;
    while (before >= from && (!isCode(before) || isInDirective(before))) {
      before--;
    }
    return before;
  }

  private byte lastCodeBefore(int line) {
    int before = codeBefore(line);
    return before < from || syntax.has(Feature.PROSE) ? 0 : shapes.lastCode[before];
  }

  private boolean isCode(int line) {
    return shapes.lastCode[line] != 0;
  }

  private boolean isInDirective(int line) {
    return directives && isDirective(Math.max(from, shapes.continued.previousClearBit(line)));
  }

  private boolean isDirective(int line) {
    return directives
        && shapes.indent[line] != LineShapes.BLANK
        && shapes.first(line) == '#'
        && !shapes.continued.get(line);
  }

  private String directive(int line) {
    return isDirective(line) ? lines.line(line).strip().substring(1).strip() : "";
  }

  private int nesting(int line) {
    String directive = directive(line);
    return directive.startsWith("if") ? 1 : directive.startsWith("endif") ? -1 : 0;
  }
}
