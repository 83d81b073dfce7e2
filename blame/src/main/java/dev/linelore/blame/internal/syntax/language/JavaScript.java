package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.lexing.Lexer;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Feature;
import dev.linelore.blame.internal.syntax.parsing.Grammar;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.List;
import java.util.Set;

/** JavaScript and TypeScript, with or without JSX. */
final class JavaScript extends Language {
  private static final Set<String> MEMBER_LISTS = kinds("interface_body object_type");
  private static final Set<String> TYPE_LISTS = kinds("union_type intersection_type");

  JavaScript(Grammar grammar) {
    super(
        grammar,
        LexicalSyntax.of(Feature.BRACES, Feature.REGEXES).slashComments().longString("`").quotes(),
        "statement_block class_body interface_body switch_body switch_case switch_default",
        "string string_fragment regex template_literal_type",
        "import_specifier export_specifier",
        new ScriptLocals());
  }

  /** An import that binds no name is there for its effect, so its place counts. */
  @Override
  public boolean isUnordered(SyntaxNode node) {
    return super.isUnordered(node) || (node.is("import_statement") && node.text().contains("from"));
  }

  @Override
  public boolean isWrapper(SyntaxNode node) {
    return switch (node.kind()) {
      case "parenthesized_expression" ->
          !wouldBeDirective(node) && !(node.kindBefore().isEmpty() && node.text().contains("?."));
      case "parenthesized_type" -> true;
      case "formal_parameters" -> isLoneArrowParameter(node);
      case "required_parameter" -> isLoneArrowParameter(node.parent());
      default -> node.isAny(TYPE_LISTS) && hasOneOperand(node);
    };
  }

  private static boolean wouldBeDirective(SyntaxNode parentheses) {
    return parentheses.parent().is("expression_statement") && parentheses.hasChild("string");
  }

  private static boolean isLoneArrowParameter(SyntaxNode list) {
    if (!list.parent().is("arrow_function") || !hasOneOperand(list)) {
      return false;
    }
    SyntaxNode only = list.operands().get(0);
    return only.is("identifier")
        || (only.is("required_parameter")
            && only.children().size() == 1
            && only.hasChild("identifier"));
  }

  @Override
  public boolean isOptional(SyntaxNode leaf) {
    SyntaxNode parent = leaf.parent();
    return switch (leaf.kind()) {
      case ";" ->
          !parent.is("for_statement")
              && (!parent.is("empty_statement") || isBlock(parent.parent()));
      case "," -> parent.isAny(MEMBER_LISTS) || isTrailingComma(leaf);
      case "(", ")" -> parent.isField("new_expression", "arguments") && parent.operands().isEmpty();
      default -> false;
    };
  }

  @Override
  public String kindOf(SyntaxNode node) {
    return isNeedlesslyQuotedKey(node) ? "property_identifier" : node.kind();
  }

  @Override
  public String fieldOf(SyntaxNode node) {
    return node.isField("arrow_function", "parameter") ? "parameters" : node.field();
  }

  @Override
  public List<SyntaxNode> childrenOf(SyntaxNode node) {
    return node.is("jsx_element") ? JsxText.childrenOf(node) : node.children();
  }

  @Override
  public List<Lexeme> spell(SyntaxNode leaf) {
    if (isNeedlesslyQuotedKey(leaf)) {
      return List.of(new Lexeme(leaf.start(), leaf.textBetween(leaf.start() + 1, leaf.end() - 1)));
    }
    return switch (leaf.kind()) {
      case "string" -> Quotes.spell(leaf, "", 1, 1, leaf.parent().is("jsx_attribute"));
      case "number" -> Numbers.spell(leaf);
      case "jsx_text" -> JsxText.spell(leaf);
      default -> super.spell(leaf);
    };
  }

  private static boolean isNeedlesslyQuotedKey(SyntaxNode node) {
    return node.is("string")
        && node.isField("pair", "key")
        && node.end() - node.start() > 2
        && node.textBetween(node.start() + 1, node.end() - 1)
            .chars()
            .allMatch(c -> Lexer.isWordPart((char) c));
  }

  /** JSX shows some. */
  @Override
  public boolean allSpacesMatter() {
    return true;
  }

  private static final class ScriptLocals extends Locals {
    ScriptLocals() {
      super(
          "function_declaration function_expression arrow_function method_definition generator_function generator_function_declaration",
          "statement_block switch_body for_statement for_in_statement catch_clause",
          "variable_declarator.name formal_parameters. required_parameter.pattern optional_parameter.pattern arrow_function.parameter catch_clause.parameter",
          "labeled_statement.label");
    }

    /** A constructor's {@code private x} is a property too, and {@code <x>} may be an HTML tag. */
    @Override
    public boolean isVariable(SyntaxNode name) {
      boolean property = name.field().equals("pattern") && !name.kindBefore().isEmpty();
      boolean tag = name.field().equals("name") && name.parent().kind().startsWith("jsx_");
      return super.isVariable(name) && !property && !tag;
    }

    @Override
    public boolean declares(SyntaxNode name) {
      SyntaxNode target = name.parent().is("array_pattern") ? name.parent() : name;
      return super.declares(target)
          || (target.isField("for_in_statement", "left") && !target.kindBefore().equals("("));
    }
  }
}
