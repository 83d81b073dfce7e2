package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.Set;

/** The locals of Kotlin and Swift, whose grammars name things alike. Callers name parameters. */
final class NavigatingLocals extends Locals {
  private static final Set<String> OWNERS = Language.kinds("statements class_body");

  NavigatingLocals(String functions, String declarations) {
    super(
        functions,
        "statements for_statement",
        declarations,
        "navigation_suffix. navigation_suffix.suffix value_argument_label. function_declaration. function_declaration.name");
  }

  @Override
  public boolean isVariable(SyntaxNode name) {
    return name.is("simple_identifier")
        && !isMember(name)
        && !name.parent().is("parameter")
        && !name.enclosing(OWNERS).is("class_body");
  }

  @Override
  public boolean isMember(SyntaxNode name) {
    String after = name.kindAfter();
    return super.isMember(name)
        || (name.parent().is("value_argument") && (after.equals("=") || after.equals(":")));
  }

  /** The declared name sits one level below the declaration that holds its value. */
  @Override
  public boolean reaches(SyntaxNode declaration, SyntaxNode name) {
    SyntaxNode statement = declaration.parent().parent();
    return super.reaches(declaration, name)
        && !(statement.is("property_declaration") && statement.contains(name));
  }
}
