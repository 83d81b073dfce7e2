package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Feature;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.ArrayList;
import java.util.List;

/**
 * Markdown, whose bullets, emphasis and rules can each be written in several ways. Fenced code is a
 * literal.
 */
final class Markdown extends TokenLanguage {
  Markdown() {
    super(LexicalSyntax.of(Feature.PROSE).rawString("```", "```"));
  }

  @Override
  public boolean isOptional(SyntaxNode leaf) {
    return switch (leaf.kind()) {
      case ">" -> isMargin(lineBefore(leaf)) && continuesQuotation(leaf);
      case "\\" -> !leaf.kindAfter().equals("word") && !isFollowedBy(leaf, "\n");
      case "-", "*" -> isRule(leaf) && leaf.kindBefore().equals(leaf.kind());
      default -> false;
    };
  }

  @Override
  public List<Lexeme> spell(SyntaxNode leaf) {
    String text = leaf.text();
    if (leaf.is("string")) {
      return spellWithoutMargin(leaf);
    }
    if ("-*+".contains(text)
        && (isRule(leaf) || (isMargin(lineBefore(leaf)) && isFollowedBy(leaf, " ")))) {
      return spelled(leaf, "•");
    }
    List<Lexeme> lexemes = new ArrayList<>();
    for (int start = 0, end = 1; start < text.length(); start = end++) {
      while (end < text.length() && text.charAt(start) != '_' && text.charAt(end) != '_') {
        end++;
      }
      lexemes.add(
          new Lexeme(
              leaf.start() + start, isEmphasis(leaf, start) ? "*" : text.substring(start, end)));
    }
    return lexemes;
  }

  /** One leaf may hold a word and its emphasis, or only the word. */
  @Override
  public boolean hasShapesWithin(SyntaxNode node) {
    return false;
  }

  @Override
  public String volatileMarks() {
    return "-+>_";
  }

  /** An underscore marks emphasis only at the edge of a word, and outside code. */
  private static boolean isEmphasis(SyntaxNode leaf, int index) {
    String text = leaf.text();
    boolean atEdge =
        text.substring(0, index + 1).matches("_+") || text.substring(index).matches("_+");
    if (!atEdge) {
      return false;
    }
    String before = lineBefore(leaf);
    boolean alone = text.matches("_+") && before.endsWith(" ") && isFollowedBy(leaf, " ");
    return !alone && before.chars().filter(c -> c == '`').count() % 2 == 0;
  }

  private static boolean isMargin(String text) {
    return text.chars().allMatch(c -> c == ' ' || c == '>');
  }

  /** A thematic break, or the row under a table's head. */
  private static boolean isRule(SyntaxNode leaf) {
    String line = leaf.source().line(leaf.source().lineAt(leaf.start()));
    return line.strip().length() >= 3 && line.chars().allMatch(c -> "-*|: ".indexOf(c) >= 0);
  }

  private static boolean continuesQuotation(SyntaxNode leaf) {
    SourceText source = leaf.source();
    int line = source.lineAt(leaf.start());
    return line > 0 && source.line(line - 1).startsWith(lineBefore(leaf) + ">");
  }
}
