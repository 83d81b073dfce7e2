package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.lexing.Lexer;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Feature;
import dev.linelore.blame.internal.syntax.parsing.Grammar;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** C and C++. */
final class CFamily extends Language {
  /** Elsewhere parentheses may stop a macro, guard its argument or change a {@code decltype}. */
  private static final Set<String> PLAIN_CONTEXTS =
      kinds(
          "return_statement binary_expression conditional_expression assignment_expression init_declarator");

  CFamily(Grammar grammar) {
    super(
        grammar,
        LexicalSyntax.of(
                Feature.FREE_FORM, Feature.CHARACTERS, Feature.DIRECTIVES, Feature.RAW_STRINGS)
            .slashComments()
            .quotes(),
        "compound_statement declaration_list field_declaration_list case_statement preproc_if preproc_ifdef preproc_else preproc_elif",
        "string_literal raw_string_literal char_literal system_lib_string",
        "preproc_include",
        new CLocals());
  }

  @Override
  public boolean isWrapper(SyntaxNode node) {
    return node.is("parenthesized_expression")
        && node.parent().isAny(PLAIN_CONTEXTS)
        && !mayHoldMacro(node)
        && !mayDeduceReference(node);
  }

  private static boolean mayHoldMacro(SyntaxNode parentheses) {
    if (!parentheses.hasChild("identifier") && !parentheses.hasChild("call_expression")) {
      return false;
    }
    String name = Lexer.PROSE.texts(parentheses.text()).get(1);
    return name.equals(name.toUpperCase(Locale.ROOT));
  }

  /** Under {@code decltype(auto)}, {@code (x)} is a reference where {@code x} is not. */
  private boolean mayDeduceReference(SyntaxNode parentheses) {
    return grammar().equals(Optional.of(Grammar.CPP))
        && (parentheses.hasChild("identifier") || parentheses.hasChild("field_expression"))
        && parentheses
            .enclosing(Set.of("function_definition", "lambda_expression"))
            .text()
            .contains("decltype");
  }

  @Override
  public boolean isOptional(SyntaxNode leaf) {
    return isTrailingComma(leaf) && leaf.kindAfter().equals("}");
  }

  /** The grammar leaves a macro's body as text, and a directive's spaces inside its keyword. */
  @Override
  public List<Lexeme> spell(SyntaxNode leaf) {
    if (leaf.is("string_literal")) {
      return JoinedStrings.spell(leaf, lexical());
    }
    if (!leaf.is("preproc_arg") && !leaf.is("preproc_directive") && !leaf.kind().startsWith("#")) {
      return super.spell(leaf);
    }
    List<Lexeme> lexemes = Lexer.CODE.split(leaf.start(), leaf.text());
    lexemes.removeIf(lexeme -> lexeme.text().equals("\\"));
    return lexemes;
  }

  @Override
  public byte[] parserInput(SourceText source) {
    return JoinedStrings.mask(source, lexical(), "");
  }

  @Override
  public String spaceSensitive() {
    return "\"'#";
  }

  private static final class CLocals extends Locals {
    private static final Set<String> DECLARATIONS =
        kinds("declaration parameter_declaration for_range_loop");

    CLocals() {
      super(
          "function_definition lambda_expression",
          "compound_statement for_statement for_range_loop if_statement while_statement catch_clause",
          "reference_declarator.",
          "qualified_identifier.name");
    }

    @Override
    public boolean declares(SyntaxNode name) {
      boolean declarator = name.field().equals("declarator") || super.declares(name);
      return declarator
          && !name.parent().is("function_declarator")
          && !name.enclosing(DECLARATIONS).text().startsWith("extern");
    }
  }
}
