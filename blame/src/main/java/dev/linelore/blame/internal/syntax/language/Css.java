package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Feature;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** CSS, SCSS and Less. A selector's spaces count, since its parts without spaces are one word. */
final class Css extends TokenLanguage {
  private static final Pattern NUMBER =
      Pattern.compile("(-?)(\\d*)(?:\\.(\\d*?)0*)?(e-?\\d+)?([a-z%]*)");
  private static final Pattern COLOUR = Pattern.compile("#\\p{XDigit}{3,8}");

  Css() {
    super(
        LexicalSyntax.of(Feature.FREE_FORM, Feature.LONG_WORDS, Feature.SPACED_COMMENTS)
            .slashComments()
            .quotes());
  }

  @Override
  public boolean isOptional(SyntaxNode leaf) {
    return isTrailingComma(leaf)
        || (leaf.is(";") && (leaf.kindAfter().equals("}") || leaf.kindBefore().equals(";")));
  }

  @Override
  public String kindOf(SyntaxNode node) {
    return isAttributeValue(node) ? "word" : node.kind();
  }

  @Override
  public List<Lexeme> spell(SyntaxNode leaf) {
    if (leaf.is("string")) {
      return isAttributeValue(leaf)
          ? spelled(leaf, leaf.textBetween(leaf.start() + 1, leaf.end() - 1))
          : Quotes.spell(leaf, "", 1, 1, false);
    }
    if (leaf.is(":")
        && !isFollowedBy(leaf, " ")
        && lineBefore(leaf).endsWith(" ")
        && !lineBefore(leaf).isBlank()
        && !leaf.kindBefore().equals(",")) {
      return spelled(leaf, " :");
    }
    return leaf.is("word") ? spelled(leaf, spellWord(leaf)) : super.spell(leaf);
  }

  @Override
  public boolean allSpacesMatter() {
    return true;
  }

  private static String spellWord(SyntaxNode leaf) {
    String word = leaf.text();
    String lower = word.toLowerCase(Locale.ROOT);
    Matcher number = NUMBER.matcher(lower);
    if (number.matches()
        && (!number.group(2).isEmpty()
            || (number.group(3) != null && lower.matches("-?\\.\\d.*")))) {
      String whole = number.group(2).isEmpty() ? "0" : number.group(2);
      return number.group(1)
          + whole
          + "."
          + Objects.requireNonNullElse(number.group(3), "")
          + Objects.requireNonNullElse(number.group(4), "")
          + number.group(5);
    }
    return COLOUR.matcher(word).matches() && !isInSelector(leaf) ? lower : word;
  }

  private static boolean isInSelector(SyntaxNode leaf) {
    String text = leaf.source().text();
    int end = leaf.end();
    while (end < text.length() && "{;}".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return text.startsWith("{", end);
  }

  private static boolean isAttributeValue(SyntaxNode node) {
    return node.is("string") && node.kindBefore().equals("=") && node.kindAfter().equals("]");
  }
}
