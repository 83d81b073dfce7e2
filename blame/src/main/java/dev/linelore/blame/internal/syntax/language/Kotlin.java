package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Feature;
import dev.linelore.blame.internal.syntax.parsing.Grammar;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Kotlin. */
final class Kotlin extends Language {
  /**
   * The grammar's operator precedence is not Kotlin's, so only a whole value may lose parentheses.
   */
  private static final Set<String> WHOLE_VALUES =
      kinds("property_declaration value_argument jump_expression function_body if_expression");

  private static final Pattern BEFORE_CONSTRUCTOR =
      Pattern.compile(
          "\\bclass [^{}()\\n]++((?:\\s++(?:@[\\w.]++(?:\\([^()]*+\\))?|private|internal|protected|public|actual))*+\\s++)constructor\\b");

  Kotlin() {
    super(
        Grammar.KOTLIN,
        LexicalSyntax.of(Feature.BRACES).slashComments().rawString("\"\"\"", "\"\"\"").quotes(),
        "statements class_body enum_class_body import_list",
        "string_literal character_literal",
        "import_header",
        new NavigatingLocals(
            "function_declaration secondary_constructor anonymous_initializer lambda_literal getter setter",
            "variable_declaration."));
  }

  @Override
  public boolean isWrapper(SyntaxNode node) {
    return node.is("parenthesized_type")
        || (node.is("parenthesized_expression") && node.parent().isAny(WHOLE_VALUES));
  }

  @Override
  public boolean isOptional(SyntaxNode leaf) {
    return leaf.is(";") || isTrailingComma(leaf) || (leaf.is(",") && leaf.kindAfter().equals(";"));
  }

  /** The grammar ends a class at the line end before its constructor, which Kotlin does not. */
  @Override
  public byte[] parserInput(SourceText source) {
    byte[] input = JoinedStrings.mask(source, lexical(), "+");
    for (Matcher gap = BEFORE_CONSTRUCTOR.matcher(source.text()); gap.find(); ) {
      for (int at = gap.start(1); at < gap.end(1); at++) {
        input[at] = input[at] == '\n' ? (byte) ' ' : input[at];
      }
    }
    return input;
  }

  @Override
  public String volatileMarks() {
    return "+";
  }

  @Override
  public List<Lexeme> spell(SyntaxNode leaf) {
    return leaf.is("string_literal") ? JoinedStrings.spell(leaf, lexical()) : super.spell(leaf);
  }
}
