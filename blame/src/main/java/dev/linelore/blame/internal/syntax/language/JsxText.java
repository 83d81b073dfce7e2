package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.ArrayList;
import java.util.List;

/** Reads the text of a JSX element as JSX does: a space counts, unless it holds a line end. */
final class JsxText {
  private static final int WRITTEN_SPACE_LENGTH = "{' '}".length();

  private JsxText() {}

  /** Returns the children, with one text node for all that lies between two others. */
  static List<SyntaxNode> childrenOf(SyntaxNode element) {
    List<SyntaxNode> children = new ArrayList<>();
    int from = element.start();
    for (SyntaxNode child : element.children()) {
      if (child.kind().startsWith("jsx_")
          && !child.is("jsx_text")
          && !isWrittenSpace(child.source().text(), child.start())) {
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
    for (int start = 0, end; start < text.length(); start = end) {
      end = endOfSpace(text, start);
      if (end == start) {
        while (end < text.length() && endOfSpace(text, end) == end) {
          end++;
        }
        lexemes.add(new Lexeme(node.start() + start, text.substring(start, end)));
      } else {
        String space = text.substring(start, end);
        String shown = space.replaceAll("\\s*\\n\\s*", "").replaceAll("[{}'\"]", "");
        if (!shown.isEmpty() && !(shown.equals(" ") && start > 0 && end < text.length())) {
          lexemes.add(new Lexeme(node.start() + start + Math.max(0, space.indexOf('{')), shown));
        }
      }
    }
    return lexemes;
  }

  private static int endOfSpace(String text, int start) {
    int end = start;
    while (end < text.length()
        && (Character.isWhitespace(text.charAt(end)) || isWrittenSpace(text, end))) {
      end += text.charAt(end) == '{' ? WRITTEN_SPACE_LENGTH : 1;
    }
    return end;
  }

  /** Formatters write a space so where they break a line at it. */
  private static boolean isWrittenSpace(String text, int at) {
    return text.startsWith("{\" \"}", at) || text.startsWith("{' '}", at);
  }
}
