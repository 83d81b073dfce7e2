package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.lexing.Lexer;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Feature;
import dev.linelore.blame.internal.syntax.parsing.Grammar;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Rust. */
final class Rust extends Language {
  private static final Set<String> TUPLES = kinds("tuple_expression tuple_type tuple_pattern");
  private static final Set<String> JUMPS =
      kinds("return_expression break_expression continue_expression");
  private static final Set<String> MACRO_CALLS = kinds("macro_invocation attribute");

  /** Any other macro may tell a trailing comma from none. */
  private static final Set<String> STANDARD_MACROS =
      kinds(
          "assert assert_eq assert_ne debug_assert debug_assert_eq debug_assert_ne concat eprint eprintln format format_args matches panic print println todo unimplemented unreachable vec write writeln derive");

  Rust() {
    super(
        Grammar.RUST,
        LexicalSyntax.of(Feature.FREE_FORM, Feature.CHARACTERS, Feature.RAW_STRINGS)
            .slashComments()
            .longString("\"")
            .quotes(),
        "block declaration_list field_declaration_list enum_variant_list match_block",
        "string_literal raw_string_literal char_literal",
        "use_declaration extern_crate_declaration",
        new RustLocals());
  }

  /** An attribute belongs to the item after it, so that item stays where it is. */
  @Override
  public boolean isUnordered(SyntaxNode node) {
    boolean item = super.isUnordered(node) || (node.is("mod_item") && node.text().endsWith(";"));
    return (item && !node.kindBefore().equals("attribute_item"))
        || (node.parent().is("use_list") && Lexer.hasWord(node.kind()) && !node.isComment());
  }

  @Override
  public boolean isWrapper(SyntaxNode node) {
    return switch (node.kind()) {
      case "block" -> isBareBody(node);
      case "expression_statement" ->
          hasOneOperand(node) && (node.operands().get(0).isAny(JUMPS) || !node.hasChild(";"));
      default -> super.isWrapper(node);
    };
  }

  /** Braces around the one expression of a match arm or closure come and go with its length. */
  private boolean isBareBody(SyntaxNode block) {
    if (!(block.isField("match_arm", "value") || block.isField("closure_expression", "body"))
        || !hasOneOperand(block)) {
      return false;
    }
    SyntaxNode only = block.operands().get(0);
    return only.is("expression_statement") ? isWrapper(only) : !block.hasChild(";");
  }

  @Override
  public boolean isOptional(SyntaxNode leaf) {
    if (!leaf.is(",")) {
      return false;
    }
    SyntaxNode parent = leaf.parent();
    return switch (parent.kind()) {
      case "match_arm", "where_clause" -> leaf.kindAfter().isEmpty();
      case "token_tree" -> isTrailingComma(leaf) && isPlainList(parent);
      case "token_tree_pattern", "token_repetition", "token_repetition_pattern" -> false;
      default -> isTrailingComma(leaf) && !(parent.isAny(TUPLES) && hasOneOperand(parent));
    };
  }

  /** Within a macro's arguments, brackets and the parentheses of a call are what they seem. */
  private static boolean isPlainList(SyntaxNode tokens) {
    SyntaxNode call = tokens.enclosing(MACRO_CALLS);
    if (call.isRoot()) {
      return false;
    }
    if (tokens.parent().equals(call)) {
      return STANDARD_MACROS.contains(call.children().get(0).text());
    }
    return !tokens.children().get(0).is("(") || tokens.kindBefore().equals("identifier");
  }

  @Override
  public List<Lexeme> spell(SyntaxNode leaf) {
    List<Lexeme> lines = super.spell(leaf);
    return leaf.is("string_literal") ? withoutContinuedIndentation(lines) : lines;
  }

  /** After a backslash that ends a line, a string skips the next line's indentation. */
  private static List<Lexeme> withoutContinuedIndentation(List<Lexeme> lines) {
    List<Lexeme> spelled = new ArrayList<>();
    boolean continued = false;
    for (Lexeme line : lines) {
      spelled.add(continued ? new Lexeme(line.offset(), line.text().stripLeading()) : line);
      continued = line.text().replace("\\\\", "").endsWith("\\\n");
    }
    return spelled;
  }

  private static final class RustLocals extends Locals {
    RustLocals() {
      super(
          "function_item closure_expression",
          "block for_expression match_arm if_expression while_expression",
          "let_declaration.pattern parameter.pattern closure_parameters. for_expression.pattern",
          "function_item.name scoped_identifier.name scoped_identifier.path macro_invocation.macro");
    }

    /** A capital marks a constant or variant, which a pattern matches rather than binds. */
    @Override
    public boolean isVariable(SyntaxNode name) {
      return super.isVariable(name)
          && !name.parent().is("shorthand_field_initializer")
          && !mayBeShorthandInMacro(name)
          && !Character.isUpperCase(name.text().charAt(0));
    }

    private static boolean mayBeShorthandInMacro(SyntaxNode name) {
      return name.parent().is("token_tree") && name.parent().children().get(0).is("{");
    }

    @Override
    public boolean isMember(SyntaxNode name) {
      return super.isMember(name) || name.kindBefore().equals(".");
    }

    @Override
    public boolean declares(SyntaxNode name) {
      SyntaxNode parent = name.parent();
      return super.declares(name)
          || parent.is("tuple_pattern")
          || parent.is("tuple_struct_pattern");
    }
  }
}
