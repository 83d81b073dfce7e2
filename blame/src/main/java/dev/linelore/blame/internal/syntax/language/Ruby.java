package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Feature;
import dev.linelore.blame.internal.syntax.parsing.Grammar;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.List;
import java.util.Set;

/** Ruby. */
final class Ruby extends Language {
  /** Elsewhere, as in {@code a, = pair}, a last comma takes a list apart. */
  private static final Set<String> COMMA_OPTIONAL = kinds("argument_list array hash");

  private static final Set<String> PLAIN_CONTEXTS =
      kinds(
          "assignment binary conditional if unless while until elsif if_modifier unless_modifier");

  Ruby() {
    super(
        Grammar.RUBY,
        LexicalSyntax.of(Feature.REGEXES, Feature.HEREDOCS)
            .lineComment("#")
            .blockComment("=begin", "\n=end")
            .longString("\"")
            .quotes(),
        "body_statement block_body then else do begin",
        "string regex subshell heredoc_body delimited_symbol bare_string bare_symbol character uninterpreted",
        "",
        new RubyLocals());
  }

  @Override
  public boolean isUnordered(SyntaxNode node) {
    return node.is("call") && node.parent().isRoot() && node.text().startsWith("require");
  }

  @Override
  public boolean isWrapper(SyntaxNode node) {
    return node.is("parenthesized_statements")
        && hasOneOperand(node)
        && node.parent().isAny(PLAIN_CONTEXTS);
  }

  /** Empty parentheses count: {@code super()} is not {@code super}, nor {@code a()} a variable. */
  @Override
  public boolean isOptional(SyntaxNode leaf) {
    SyntaxNode parent = leaf.parent();
    if (isParenthesis(leaf)) {
      return (parent.is("argument_list") || parent.is("method_parameters"))
          && !parent.operands().isEmpty();
    }
    return leaf.is(";") || (isTrailingComma(leaf) && parent.isAny(COMMA_OPTIONAL));
  }

  @Override
  public List<Lexeme> spell(SyntaxNode leaf) {
    return leaf.is("string") && readsAlikeInEitherQuotes(leaf.text())
        ? Quotes.spell(leaf, "", 1, 1, false)
        : super.spell(leaf);
  }

  /** Only double quotes interpolate and know escapes; each kind escapes just its own quote. */
  private static boolean readsAlikeInEitherQuotes(String string) {
    char quote = string.charAt(0);
    boolean interpolates = string.contains("#{") || string.contains("#$") || string.contains("#@");
    return (quote == '\'' || quote == '"')
        && !interpolates
        && !string.replace("\\" + quote, "").contains("\\");
  }

  /** Spaces decide how Ruby parses, as in {@code a -1} and {@code f (x)}. */
  @Override
  public boolean allSpacesMatter() {
    return true;
  }

  private static final class RubyLocals extends Locals {
    RubyLocals() {
      super(
          "method singleton_method",
          "do_block block lambda",
          "assignment.left left_assignment_list. method_parameters. block_parameters. lambda_parameters.",
          "call.method method.name");
    }

    @Override
    public boolean isVariable(SyntaxNode name) {
      return super.isVariable(name) && !name.isField("keyword_parameter", "name");
    }
  }
}
