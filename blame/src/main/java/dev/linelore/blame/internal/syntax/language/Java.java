package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Feature;
import dev.linelore.blame.internal.syntax.parsing.Grammar;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.List;

/** Java. */
final class Java extends Language {
  Java() {
    super(
        Grammar.JAVA,
        LexicalSyntax.of(Feature.FREE_FORM).slashComments().longString("\"\"\"").quotes(),
        "block class_body interface_body enum_body enum_body_declarations annotation_type_body constructor_body switch_block switch_block_statement_group module_body",
        "string_literal character_literal",
        "import_declaration",
        new JavaLocals());
  }

  @Override
  public boolean isWrapper(SyntaxNode node) {
    return super.isWrapper(node) || (node.is("inferred_parameters") && hasOneOperand(node));
  }

  @Override
  public boolean isOptional(SyntaxNode leaf) {
    if (leaf.is(",") && leaf.parent().is("enum_body")) {
      return !leaf.kindAfter().equals("enum_constant");
    }
    return isTrailingComma(leaf) || (leaf.is(";") && endsNothing(leaf));
  }

  private static boolean endsNothing(SyntaxNode semicolon) {
    SyntaxNode parent = semicolon.parent();
    return parent.is("enum_body_declarations")
        || parent.is("class_body")
        || parent.is("block")
        || parent.isRoot();
  }

  @Override
  public byte[] parserInput(SourceText source) {
    return JoinedStrings.mask(source, lexical(), "+");
  }

  @Override
  public String volatileMarks() {
    return "+";
  }

  @Override
  public List<Lexeme> spell(SyntaxNode leaf) {
    return leaf.is("string_literal") ? JoinedStrings.spell(leaf, lexical()) : super.spell(leaf);
  }

  private static final class JavaLocals extends Locals {
    JavaLocals() {
      super(
          "method_declaration constructor_declaration lambda_expression static_initializer",
          "block constructor_body switch_block for_statement enhanced_for_statement catch_clause try_with_resources_statement",
          "variable_declarator.name formal_parameter.name catch_formal_parameter.name enhanced_for_statement.name resource.name inferred_parameters. lambda_expression.parameters instanceof_expression.name",
          "field_access.field method_invocation.name method_declaration.name element_value_pair.key");
    }

    @Override
    public boolean isVariable(SyntaxNode name) {
      SyntaxNode owner = name.parent().parent();
      boolean field =
          name.field().equals("name")
              && (owner.is("field_declaration") || owner.parent().is("record_declaration"));
      return super.isVariable(name) && !field;
    }

    @Override
    public boolean isMember(SyntaxNode name) {
      return super.isMember(name) || name.kindBefore().equals("::");
    }
  }
}
