package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Feature;
import dev.linelore.blame.internal.syntax.parsing.Grammar;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** PHP. */
final class Php extends Language {
  private static final Set<String> ARRAYS = kinds("array_creation_expression list_literal");
  private static final Set<String> CASELESS = kinds("boolean null cast_type");
  private static final Set<String> CONSTRUCTIONS =
      kinds("object_creation_expression anonymous_class attribute");

  private static final Pattern ESCAPE = Pattern.compile("\\\\[nrtvefxu0-7\"\']");

  Php() {
    super(
        Grammar.PHP,
        LexicalSyntax.of(Feature.FREE_FORM, Feature.HEREDOCS, Feature.SPACED_COMMENTS)
            .slashComments()
            .lineComment("#")
            .rawString("?>", "<?")
            .longString("\"")
            .longString("'"),
        "compound_statement declaration_list switch_block case_statement default_statement colon_block enum_declaration_list",
        "string encapsed_string heredoc nowdoc shell_command_expression",
        "namespace_use_declaration",
        Locals.NONE);
  }

  @Override
  public boolean isOptional(SyntaxNode leaf) {
    SyntaxNode parent = leaf.parent();
    return isTrailingComma(leaf)
        || (parent.isAny(ARRAYS) && (leaf.is("array") || leaf.is("list")))
        || (isParenthesis(leaf)
            && parent.is("arguments")
            && parent.operands().isEmpty()
            && parent.parent().isAny(CONSTRUCTIONS));
  }

  @Override
  public String kindOf(SyntaxNode node) {
    if (isParenthesis(node) && node.parent().isAny(ARRAYS)) {
      return node.is("(") ? "[" : "]";
    }
    return node.is("encapsed_string") ? "string" : node.kind();
  }

  @Override
  public List<Lexeme> spell(SyntaxNode leaf) {
    String text = leaf.text();
    if (leaf.is("string") || leaf.is("encapsed_string")) {
      return readsAlikeInEitherQuotes(text)
          ? Quotes.spell(leaf, "", 1, 1, false)
          : super.spell(leaf);
    }
    if (leaf.is("float") || leaf.is("integer")) {
      return Numbers.spell(leaf);
    }
    if (leaf.kind().equalsIgnoreCase(text) && !leaf.is("name")) {
      return List.of(new Lexeme(leaf.start(), kindOf(leaf)));
    }
    return leaf.isAny(CASELESS)
        ? List.of(new Lexeme(leaf.start(), text.toLowerCase(Locale.ROOT)))
        : super.spell(leaf);
  }

  /** Only double quotes interpolate and know escapes; each kind escapes just its own quote. */
  private static boolean readsAlikeInEitherQuotes(String string) {
    char quote = string.charAt(0);
    String rest = string.replace("\\\\", "").replace("\\" + quote, "");
    return (quote == '\'' || quote == '"') && !string.contains("$") && !ESCAPE.matcher(rest).find();
  }

  @Override
  public Set<String> volatileWords() {
    return Set.of("array", "list");
  }
}
