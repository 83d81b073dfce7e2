package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.lexing.Lexer;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.parsing.Grammar;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Python. */
final class Python extends Language {
  private static final Set<String> TUPLES =
      kinds("tuple expression_list pattern_list tuple_pattern");
  private static final Set<String> PARENTHESES_OPTIONAL =
      kinds("import_from_statement future_import_statement with_clause");
  private static final Set<String> IMPORT_LISTS =
      kinds("import_statement import_from_statement future_import_statement");
  private static final Set<String> DEFINITIONS = kinds("function_definition class_definition");

  Python() {
    super(
        Grammar.PYTHON,
        LexicalSyntax.of().lineComment("#").longString("\"\"\"").longString("'''").quotes(),
        "block",
        "string",
        "import_statement import_from_statement",
        new PythonLocals());
  }

  @Override
  public boolean isUnordered(SyntaxNode node) {
    return super.isUnordered(node)
        || (node.field().equals("name") && node.parent().isAny(IMPORT_LISTS));
  }

  @Override
  public boolean isWrapper(SyntaxNode node) {
    return node.is("parenthesized_expression")
        || (node.is("type") && hasOneOperand(node))
        || (node.is("tuple_pattern") && hasOneOperand(node) && !node.hasChild(","));
  }

  @Override
  public boolean isOptional(SyntaxNode leaf) {
    SyntaxNode parent = leaf.parent();
    if (isParenthesis(leaf)) {
      return parent.isAny(PARENTHESES_OPTIONAL)
          || (parent.isAny(TUPLES) && !parent.operands().isEmpty())
          || (parent.field().equals("superclasses") && parent.operands().isEmpty());
    }
    if (leaf.is(",")
        && (parent.isAny(TUPLES) || parent.is("subscript") || parent.is("type_parameter"))) {
      boolean last = leaf.kindAfter().isEmpty() || isTrailingComma(leaf);
      return last && parent.operands().size() > (parent.is("subscript") ? 2 : 1);
    }
    return leaf.is(";") || isTrailingComma(leaf);
  }

  @Override
  public String kindOf(SyntaxNode node) {
    return node.isAny(TUPLES) ? "tuple" : node.kind();
  }

  /**
   * The grammar reads a type in parentheses as an expression, so only a type's tokens can count.
   */
  @Override
  public boolean hasShapesWithin(SyntaxNode node) {
    return !node.is("type");
  }

  @Override
  public List<Lexeme> spell(SyntaxNode leaf) {
    return switch (leaf.kind()) {
      case "string" -> spellString(leaf);
      case "integer", "float" -> Numbers.spell(leaf);
      case "line_continuation" -> List.of();
      default -> super.spell(leaf);
    };
  }

  private List<Lexeme> spellString(SyntaxNode string) {
    String text = string.text();
    int quote = 0;
    while (quote < text.length() - 1 && Character.isLetter(text.charAt(quote))) {
      quote++;
    }
    String prefix = text.substring(0, quote).toLowerCase(Locale.ROOT).replace("u", "");
    int length = text.startsWith("\"\"\"", quote) || text.startsWith("'''", quote) ? 3 : 1;
    if (length == 1 && !text.startsWith("`") && !isDocstring(string)) {
      return JoinedStrings.spell(string, lexical());
    }
    String opening = text.startsWith("`") ? "`" : prefix;
    List<Lexeme> lexemes =
        Quotes.spell(string, opening, quote + length, length, prefix.contains("r"));
    return isDocstring(string) ? withoutMargins(lexemes) : lexemes;
  }

  private static boolean isDocstring(SyntaxNode string) {
    SyntaxNode statement = string.parent();
    SyntaxNode body = statement.parent();
    return statement.is("expression_statement")
        && hasOneOperand(statement)
        && statement.kindBefore().isEmpty()
        && (body.isRoot() || body.parent().isAny(DEFINITIONS));
  }

  private static List<Lexeme> withoutMargins(List<Lexeme> lines) {
    List<Lexeme> stripped = new ArrayList<>();
    for (Lexeme line : lines) {
      if (!line.text().isBlank()) {
        stripped.add(new Lexeme(line.offset(), line.text().strip()));
      }
    }
    return stripped;
  }

  @Override
  public byte[] parserInput(SourceText source) {
    return JoinedStrings.mask(source, lexical(), "");
  }

  @Override
  public List<ImportedName> importedNames(SyntaxNode block) {
    List<ImportedName> names = new ArrayList<>();
    SourceText source = block.source();
    for (SyntaxNode statement : block.children()) {
      if (!statement.isAny(IMPORT_LISTS)) {
        names.addAll(importedNames(statement));
        continue;
      }
      String module = "";
      for (SyntaxNode part : statement.children()) {
        String text = String.join(" ", Lexer.PROSE.texts(part.text()));
        if (part.field().equals("module_name") || part.is("__future__")) {
          module = text;
        } else if (part.field().equals("name")) {
          names.add(
              new ImportedName(
                  block.depth() + module + ':' + text,
                  source.lineAt(part.start()),
                  source.lineAt(statement.start()),
                  source.lineAt(statement.end())));
        }
      }
    }
    return names;
  }

  private static final class PythonLocals extends Locals {
    private static final Set<String> TARGET_LISTS =
        kinds("pattern_list tuple_pattern list_pattern");
    private static final Set<String> SEEN_FROM_OUTSIDE =
        kinds("global_statement parameters lambda_parameters typed_parameter dotted_name");

    PythonLocals() {
      super(
          "function_definition",
          "list_comprehension set_comprehension dictionary_comprehension generator_expression",
          "assignment.left for_statement.left for_in_clause.left as_pattern_target. named_expression.name",
          "attribute.attribute keyword_argument.name");
    }

    @Override
    public boolean isVariable(SyntaxNode name) {
      SyntaxNode parent = name.parent();
      boolean parameter =
          name.field().equals("name") && parent.kind().endsWith("default_parameter");
      return super.isVariable(name)
          && !parameter
          && !parent.isAny(SEEN_FROM_OUTSIDE)
          && !parent.isAny(DEFINITIONS)
          && !name.enclosing(DEFINITIONS).is("class_definition");
    }

    @Override
    public boolean declares(SyntaxNode name) {
      return super.declares(name) || name.parent().isAny(TARGET_LISTS);
    }

    @Override
    public boolean reaches(SyntaxNode declaration, SyntaxNode name) {
      SyntaxNode scope = scopeOf(declaration);
      if (!scope.isAny(DEFINITIONS)) {
        return scope.contains(name)
            && !declaration.enclosing(Set.of("for_in_clause")).contains(name);
      }
      SyntaxNode body = scope.children().get(scope.children().size() - 1);
      return body.contains(name);
    }
  }
}
