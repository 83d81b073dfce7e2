package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Feature;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.List;

/**
 * YAML. A plain scalar may be wrapped, but a literal block and a list's dashes stay on their lines.
 */
final class Yaml extends TokenLanguage {
  Yaml() {
    super(
        LexicalSyntax.of(Feature.PROSE, Feature.SPACED_COMMENTS, Feature.BLOCK_SCALARS)
            .lineComment("#")
            .quotes());
  }

  @Override
  public List<Lexeme> spell(SyntaxNode leaf) {
    if (leaf.is("string")) {
      return leaf.text().startsWith("\n") ? spellWithoutMargin(leaf) : spellEitherQuotes(leaf);
    }
    boolean beforeSpace = isFollowedBy(leaf, " ") || isFollowedBy(leaf, "\n");
    if ((leaf.is("-") && lineBefore(leaf).isBlank() && beforeSpace)
        || (leaf.is(":") && beforeSpace)) {
      return spelled(leaf, leaf.text() + ' ');
    }
    return super.spell(leaf);
  }

  @Override
  public boolean allSpacesMatter() {
    return true;
  }
}
