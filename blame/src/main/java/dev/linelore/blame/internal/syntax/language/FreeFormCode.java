package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.List;

/**
 * Code whose line ends mean nothing, compared by its tokens where no tree is needed or to be had.
 */
final class FreeFormCode extends TokenLanguage {
  private final Language language;

  FreeFormCode(Language language) {
    super(language.lexical());
    this.language = language;
  }

  @Override
  public byte[] parserInput(SourceText source) {
    return language.parserInput(source);
  }

  /**
   * Only before a brace is a last comma surely spare: it may make a tuple, or mean much to a macro.
   */
  @Override
  public boolean isOptional(SyntaxNode leaf) {
    return isTrailingComma(leaf)
        && leaf.kindAfter().equals("}")
        && !leaf.parent().kindBefore().equals("!");
  }

  @Override
  public List<Lexeme> spell(SyntaxNode leaf) {
    return switch (leaf.kind()) {
      case "directive_end" -> spelled(leaf, ";");
      case "string" -> JoinedStrings.spell(leaf, lexical());
      default -> super.spell(leaf);
    };
  }
}
