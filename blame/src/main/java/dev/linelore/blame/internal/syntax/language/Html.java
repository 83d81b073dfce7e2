package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Feature;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.List;

/** HTML, and the templates of Vue and Svelte, with the expressions in their attributes. */
final class Html extends TokenLanguage {
  Html() {
    super(LexicalSyntax.of(Feature.PROSE).blockComment("<!--", "-->").rawString("<pre>", "</pre>"));
  }

  @Override
  public boolean isOptional(SyntaxNode leaf) {
    return switch (leaf.kind()) {
      case "/" -> leaf.kindAfter().equals(">");
      case ";" -> leaf.kindAfter().equals("\"") || leaf.kindAfter().equals("}");
      default -> isTrailingComma(leaf);
    };
  }

  @Override
  public boolean hasShapesWithin(SyntaxNode node) {
    return false;
  }

  @Override
  public List<Lexeme> spell(SyntaxNode leaf) {
    return leaf.is("'") ? spelled(leaf, "\"") : super.spell(leaf);
  }
}
