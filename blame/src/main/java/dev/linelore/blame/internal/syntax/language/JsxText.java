package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.parsing.Lexeme;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.ArrayList;
import java.util.List;

/** Reads the text of a JSX element as JSX does: a space counts, unless it holds a line end. */
final class JsxText {
  private JsxText() {}

  /** Returns the children, with one text node for all that lies between two others. */
  static List<SyntaxNode> childrenOf(SyntaxNode element) {
    List<SyntaxNode> children = new ArrayList<>();
    int from = element.start();
    for (SyntaxNode child : element.children()) {
      if (child.kind().startsWith("jsx_") && !child.is("jsx_text")) {
        if (from < child.start()) {
          children.add(element.part("jsx_text", from, child.start()));
        }
        children.add(child);
        from = child.end();
      }
    }
    return children;
  }

  /** Returns the words, and each stretch of space that shows other than as a gap between two. */
  static List<Lexeme> spell(SyntaxNode node) {
    String text = node.text();
    List<Lexeme> lexemes = new ArrayList<>();
    for (int start = 0, end = 0; start < text.length(); start = end) {
      boolean space = Character.isWhitespace(text.charAt(start));
      while (end < text.length() && Character.isWhitespace(text.charAt(end)) == space) {
        end++;
      }
      String piece = text.substring(start, end);
      boolean plainGap = piece.equals(" ") && start > 0 && end < text.length();
      if (!plainGap && !piece.contains("\n")) {
        lexemes.add(new Lexeme(node.start() + start, piece));
      }
    }
    return lexemes;
  }
}
