package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Feature;
import dev.linelore.blame.internal.syntax.parsing.Grammar;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;

/** Scala. */
final class Scala extends Language {
  Scala() {
    super(
        Grammar.SCALA,
        LexicalSyntax.of(Feature.CHARACTERS).slashComments().rawString("\"\"\"", "\"\"\"").quotes(),
        "block template_body indented_block case_block enum_body",
        "string interpolated_string character_literal",
        "import_declaration",
        Locals.NONE);
  }

  /** The grammar takes a value that is wrapped after its equals sign for a block. */
  @Override
  public boolean isWrapper(SyntaxNode node) {
    return node.is("indented_block") && hasOneOperand(node);
  }

  @Override
  public boolean isUnordered(SyntaxNode node) {
    return super.isUnordered(node)
        || (node.is("identifier") && node.parent().is("namespace_selectors"));
  }

  @Override
  public boolean isOptional(SyntaxNode leaf) {
    return leaf.is(";") || isTrailingComma(leaf);
  }
}
