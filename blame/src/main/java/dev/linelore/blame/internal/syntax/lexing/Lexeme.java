package dev.linelore.blame.internal.syntax.lexing;

import java.util.ArrayList;
import java.util.List;

/** A piece of one line, spelled as it is compared, and the offset in its file where it starts. */
public record Lexeme(int offset, String text) {
  /** Cuts text after each line end. */
  public static List<Lexeme> lines(int offset, String text) {
    List<Lexeme> lines = new ArrayList<>(1);
    for (int start = 0; start < text.length(); ) {
      int lineEnd = text.indexOf('\n', start);
      int end = lineEnd < 0 ? text.length() : lineEnd + 1;
      lines.add(new Lexeme(offset + start, text.substring(start, end)));
      start = end;
    }
    return lines;
  }

  public int end() {
    return offset + text.length();
  }
}
