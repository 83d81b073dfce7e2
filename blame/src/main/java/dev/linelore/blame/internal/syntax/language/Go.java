package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Feature;
import dev.linelore.blame.internal.syntax.parsing.Grammar;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;

/** Go. */
final class Go extends Language {
  Go() {
    super(
        Grammar.GO,
        LexicalSyntax.of(Feature.BRACES).slashComments().rawString("`", "`").quotes(),
        "block field_declaration_list import_spec_list expression_case type_case default_case communication_case",
        "interpreted_string_literal raw_string_literal rune_literal",
        "import_spec import_declaration",
        new GoLocals());
  }

  @Override
  public boolean isOptional(SyntaxNode leaf) {
    return isTrailingComma(leaf) || (leaf.is(";") && !leaf.parent().is("for_clause"));
  }

  @Override
  public boolean isDirective(String comment) {
    return comment.startsWith("//go:")
        || comment.startsWith("//export ")
        || comment.startsWith("//line ");
  }

  @Override
  public String spaceSensitive() {
    return "\"'`/";
  }

  private static final class GoLocals extends Locals {
    GoLocals() {
      super(
          "function_declaration method_declaration func_literal",
          "block for_statement if_statement expression_switch_statement type_switch_statement expression_case type_case default_case communication_case",
          "var_spec.name const_spec.name parameter_declaration.name variadic_parameter_declaration.name",
          "function_declaration.name");
    }

    @Override
    public boolean isMember(SyntaxNode name) {
      return super.isMember(name) || name.parent().isField("keyed_element", "key");
    }

    @Override
    public boolean declares(SyntaxNode name) {
      return super.declares(name)
          || (name.parent().is("expression_list") && name.parent().kindAfter().equals(":="));
    }
  }
}
