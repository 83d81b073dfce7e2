package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Feature;
import dev.linelore.blame.internal.syntax.parsing.Grammar;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.Set;

/** Swift. */
final class Swift extends Language {
  /** Operators declare their own precedence, so only a whole value may lose parentheses. */
  private static final Set<String> WHOLE_VALUES =
      kinds(
          "property_declaration value_argument control_transfer_statement if_statement guard_statement while_statement switch_statement");

  Swift() {
    super(
        Grammar.SWIFT,
        LexicalSyntax.of(Feature.BRACES).slashComments().longString("\"\"\"").quotes(),
        "statements class_body enum_class_body protocol_body",
        "line_string_literal multi_line_string_literal raw_string_literal regex_literal",
        "import_declaration",
        new NavigatingLocals(
            "function_declaration init_declaration lambda_literal computed_property",
            "pattern.bound_identifier"));
  }

  @Override
  public boolean isWrapper(SyntaxNode node) {
    return node.is("tuple_expression")
        && node.children().size() == 3
        && node.parent().isAny(WHOLE_VALUES);
  }

  @Override
  public boolean isOptional(SyntaxNode leaf) {
    return leaf.is(";") || isTrailingComma(leaf);
  }

  /** Spaces tell a prefix operator from an infix one. */
  @Override
  public String spaceSensitive() {
    return "\"/?!-";
  }
}
