package dev.linelore.blame.internal.syntax.parsing;

import dev.linelore.blame.internal.syntax.lexing.Lexer;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Feature;
import dev.linelore.blame.internal.syntax.lexing.LiteralScanner;
import dev.linelore.blame.internal.syntax.lexing.LiteralScanner.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a text without a grammar. The tree has a {@code group} or {@code braces} for each pair of
 * brackets, and leaves that are a {@code word}, a {@code string}, a {@code comment}, or a mark
 * whose kind is its text.
 */
public final class TokenTree {
  private static final List<String> OPERATORS =
      List.of(
          "<<=", "...", "===", "!==", "++", "--", "&&", "||", "<<", "==", "!=", "<=", ">=", "->",
          "=>", "::", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "##", "??", "?.", "..");
  private static final int DEEPEST = 200;

  private record Leaf(String kind, int start, int end) {}

  private final String text;
  private final LexicalSyntax syntax;
  private final List<Leaf> leaves = new ArrayList<>();
  private boolean inDirective;

  private TokenTree(String text, LexicalSyntax syntax) {
    this.text = text;
    this.syntax = syntax;
  }

  /** Takes the source, and what is read in its place, character for character. */
  public static SyntaxNode of(SourceText source, byte[] ascii, LexicalSyntax syntax) {
    var tree = new TokenTree(source.text(), syntax);
    int at = 0;
    for (Span span : LiteralScanner.scan(ascii, 0, ascii.length, syntax)) {
      tree.addCode(at, span.start());
      tree.leaves.add(new Leaf(span.comment() ? "comment" : "string", span.start(), span.end()));
      at = span.end();
    }
    tree.addCode(at, ascii.length);
    return tree.nest(SyntaxNode.root(source));
  }

  private void addCode(int from, int to) {
    for (int start = from, end; start < to; start = end) {
      char first = text.charAt(start);
      end = endOfLeaf(start, to);
      if (first == '\n' && inDirective && text.charAt(start - 1) != '\\') {
        inDirective = false;
        leaves.add(new Leaf("directive_end", start, end));
      } else if (isWordPart(first)) {
        leaves.add(new Leaf(isMacroWithParameters(end) ? "macro" : "word", start, end));
      } else if (!Character.isWhitespace(first)
          && !(syntax.has(Feature.DIRECTIVES) && text.startsWith("\\\n", start))) {
        inDirective |= first == '#' && syntax.has(Feature.DIRECTIVES);
        leaves.add(new Leaf(text.substring(start, end), start, end));
      }
    }
  }

  private boolean isMacroWithParameters(int end) {
    return inDirective
        && text.startsWith("(", end)
        && text.startsWith("define", leaves.get(leaves.size() - 1).start());
  }

  private int endOfLeaf(int start, int to) {
    int end = start;
    while (end < to && isWordPart(text.charAt(end))) {
      end++;
    }
    if (end == start
        && text.charAt(start) > ' '
        && syntax.has(Feature.FREE_FORM)
        && !syntax.has(Feature.LONG_WORDS)) {
      for (String operator : OPERATORS) {
        if (text.startsWith(operator, start)) {
          return Math.min(to, start + operator.length());
        }
      }
    }
    return Math.max(end, start + 1);
  }

  private boolean isWordPart(char c) {
    return Lexer.isWordPart(c) || (syntax.has(Feature.LONG_WORDS) && "-.#%@$&".indexOf(c) >= 0);
  }

  private SyntaxNode nest(SyntaxNode root) {
    int[] groupEnds = groupEnds();
    SyntaxNode parent = root;
    for (int i = 0; i < leaves.size(); i++) {
      Leaf leaf = leaves.get(i);
      if (groupEnds[i] > 0) {
        parent =
            parent.add(
                leaf.kind().equals("{") ? "braces" : "group", "", leaf.start(), groupEnds[i]);
      }
      parent.add(leaf.kind(), "", leaf.start(), leaf.end());
      parent = leaf.end() == parent.end() ? parent.parent() : parent;
    }
    return root;
  }

  /** Returns for each opening bracket where its partner ends, or 0 if it has none. */
  private int[] groupEnds() {
    int[] ends = new int[leaves.size()];
    var open = new ArrayDeque<Integer>();
    for (int i = 0; i < leaves.size() && !syntax.has(Feature.PROSE); i++) {
      char mark = leaves.get(i).kind().charAt(0);
      if ("([{".indexOf(mark) >= 0) {
        open.push(i);
      } else if (!open.isEmpty()
          && ")]}".indexOf(mark) == "([{".indexOf(leaves.get(open.element()).kind())) {
        int opener = open.pop();
        ends[opener] = open.size() < DEEPEST ? leaves.get(i).end() : 0;
      }
    }
    return ends;
  }
}
