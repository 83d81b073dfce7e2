package dev.linelore.blame.internal.syntax.tokens;

import dev.linelore.blame.internal.syntax.language.Language;
import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.lexing.Lexer;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.List;

/** Reads comments as their words and marks, without the markers that a re-flow repeats or moves. */
final class CommentWords {
  /** Longest first. */
  private static final List<String> MARKERS = List.of("///", "//!", "/**", "/*!", "//", "/*", "#");

  /** Formatters add and drop these in documentation comments. */
  private static final List<String> PARAGRAPH_TAGS = List.of("<p>", "</p>", "<p/>", "</li>");

  private final SourceText source;
  private final TokenSequence words;
  private final Language language;

  CommentWords(SourceText source, TokenSequence words, Language language) {
    this.source = source;
    this.words = words;
    this.language = language;
  }

  void read(SyntaxNode comment) {
    String text = comment.text().stripTrailing();
    String marker = markerOf(text);
    boolean documents = marker.length() == 3;
    long shape = documents ? Token.mix(0, marker) : 0;
    if (language.isDirective(text)) {
      words.add(new Token(text, source.lineAt(comment.start()), comment, comment, shape, false));
      return;
    }
    boolean block = marker.startsWith("/*") && text.length() >= marker.length() + 2;
    String body = text.substring(marker.length(), text.length() - (block ? 2 : 0));
    int before = words.size();
    List<Lexeme> lexemes =
        Lexer.PROSE.split(
            comment.start() + marker.length(), documents ? withoutParagraphTags(body) : body);
    int previousLine = source.lineAt(comment.start());
    for (Lexeme lexeme : lexemes) {
      int line = source.lineAt(lexeme.offset());
      boolean margin = block && line != previousLine && lexeme.text().equals("*");
      boolean continuation =
          lexeme.text().equals("\\") && source.text().startsWith("\n", lexeme.end());
      if (!margin && !continuation) {
        words.add(new Token(lexeme.text(), line, comment, comment, shape, false));
      }
      previousLine = line;
    }
    tieEmptyLines(
        before, source.lineAt(comment.start()), source.lineAt(comment.start() + text.length()));
  }

  /** A line of a comment that has no words answers for the words before and after it. */
  private void tieEmptyLines(int firstWord, int firstLine, int lastLine) {
    int next = firstWord;
    for (int line = firstLine; line <= lastLine; line++) {
      int start = next;
      while (next < words.size() && words.get(next).line() == line) {
        next++;
      }
      if (next == start && next > firstWord) {
        words.tie(line, next - 1);
      }
      if (next == start && next < words.size()) {
        words.tie(line, next);
      }
    }
  }

  private static String markerOf(String comment) {
    for (String marker : MARKERS) {
      if (comment.startsWith(marker)) {
        return marker;
      }
    }
    return "";
  }

  private static String withoutParagraphTags(String body) {
    String bare = body;
    for (String tag : PARAGRAPH_TAGS) {
      bare = bare.replace(tag, " ".repeat(tag.length()));
    }
    return bare;
  }
}
