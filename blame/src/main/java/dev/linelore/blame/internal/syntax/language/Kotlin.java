package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.parsing.Grammar;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.Set;

/** Kotlin. */
final class Kotlin extends Language {
  /**
   * The grammar's operator precedence is not Kotlin's, so only a whole value may lose parentheses.
   */
  private static final Set<String> WHOLE_VALUES =
      kinds("property_declaration value_argument jump_expression function_body if_expression");

  Kotlin() {
    super(
        Grammar.KOTLIN,
        "statements class_body enum_class_body import_list",
        "string_literal character_literal",
        "import_header",
        new NavigatingLocals(
            "function_declaration secondary_constructor anonymous_initializer lambda_literal getter setter",
            "variable_declaration."));
  }

  @Override
  public boolean isWrapper(SyntaxNode node) {
    return node.is("parenthesized_expression") && node.parent().isAny(WHOLE_VALUES);
  }

  @Override
  public boolean isOptional(SyntaxNode leaf) {
    return leaf.is(";") || isTrailingComma(leaf) || (leaf.is(",") && leaf.kindAfter().equals(";"));
  }
}
