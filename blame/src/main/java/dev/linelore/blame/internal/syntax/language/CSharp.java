package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Feature;
import dev.linelore.blame.internal.syntax.parsing.Grammar;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.List;

/** C#. */
final class CSharp extends Language {
  CSharp() {
    super(
        Grammar.C_SHARP,
        LexicalSyntax.of(Feature.FREE_FORM, Feature.DIRECTIVES)
            .slashComments()
            .rawString("\"\"\"", "\"\"\"")
            .rawString("@\"", "\"")
            .rawString("@$\"", "\"")
            .quotes(),
        "block declaration_list switch_body switch_section accessor_list",
        "string_literal verbatim_string_literal raw_string_literal interpolated_string_expression character_literal",
        "using_directive",
        new SharpLocals());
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

  private static final class SharpLocals extends Locals {
    SharpLocals() {
      super(
          "method_declaration constructor_declaration accessor_declaration lambda_expression local_function_statement",
          "block for_statement foreach_statement using_statement catch_clause switch_body",
          "variable_declarator.name foreach_statement.left catch_declaration.name declaration_expression.name",
          "member_access_expression.name member_binding_expression.name argument.name method_declaration.name");
    }

    /** An anonymous object or a tuple takes its members' names from variables. */
    @Override
    public boolean isVariable(SyntaxNode name) {
      SyntaxNode parent = name.parent();
      return super.isVariable(name)
          && !parent.is("anonymous_object_creation_expression")
          && !parent.parent().is("tuple_expression")
          && !name.isField("parameter", "name")
          && !(name.field().equals("left") && parent.parent().is("initializer_expression"));
    }
  }
}
