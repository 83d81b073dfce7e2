package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;

/**
 * Tells a language's local variables from its other names. A parameter is a local only in a
 * language whose callers cannot name it.
 */
public class Locals {
  private static final Set<String> REFLECTION =
      Language.kinds("eval exec locals vars binding nameof stringify");

  /** For a language in which no rename is looked through. */
  static final Locals NONE = new Locals("none", "nothing", "", "");

  private final Set<String> functions;
  private final Set<String> scopes;
  private final Set<String> declarations;
  private final Set<String> members;

  /**
   * Takes lists separated by spaces. A place is a parent's kind, a dot and a field, if any.
   *
   * @param functions the kinds that hold locals
   * @param scopes the other kinds at whose end a local is forgotten
   * @param declarations the places where a name declares a variable
   * @param members the places where a name is never a variable, as after a dot
   */
  Locals(String functions, String scopes, String declarations, String members) {
    this.functions = Language.kinds(functions);
    this.scopes = Language.kinds(functions + " " + scopes);
    this.declarations = Language.kinds(declarations);
    this.members = Language.kinds(members);
  }

  public final boolean canBeRenamed() {
    return !equals(NONE);
  }

  /** Returns the outermost function around a node. */
  public final Optional<SyntaxNode> functionOf(SyntaxNode node) {
    SyntaxNode outermost = null;
    for (SyntaxNode up = node.enclosing(functions); !up.isRoot(); up = up.enclosing(functions)) {
      outermost = up;
    }
    return Optional.ofNullable(outermost);
  }

  /** Returns whether a name is nothing but a variable's. A shorthand property is more. */
  public boolean isVariable(SyntaxNode name) {
    return name.is("identifier") && !isMember(name);
  }

  /** Returns whether a name has no bearing on a variable that is spelled the same. */
  public boolean isMember(SyntaxNode name) {
    return name.is("property_identifier")
        || name.is("field_identifier")
        || members.contains(placeOf(name));
  }

  public boolean declares(SyntaxNode name) {
    return declarations.contains(placeOf(name));
  }

  /** Returns whether a name is sure to mean a declared variable, or another that hides it. */
  public boolean reaches(SyntaxNode declaration, SyntaxNode name) {
    return scopeOf(declaration).contains(name) && name.start() >= statementPart(declaration).end();
  }

  /** Returns whether any of the names is that of something that sees variables by name. */
  public final boolean reflects(Set<String> names) {
    return !Collections.disjoint(names, REFLECTION);
  }

  final SyntaxNode scopeOf(SyntaxNode declaration) {
    return declaration.enclosing(scopes);
  }

  /**
   * In {@code let x = x}, the second name is not the first; so a variable starts after its value.
   */
  private SyntaxNode statementPart(SyntaxNode declaration) {
    SyntaxNode part = declaration.parent();
    while (part.kind().endsWith("_list") || part.kind().endsWith("_pattern")) {
      if (part.kindAfter().endsWith("=")) {
        return part.parent();
      }
      part = part.parent();
    }
    return part.isAny(scopes) ? declaration : part;
  }

  static String placeOf(SyntaxNode name) {
    return name.parent().kind() + "." + name.field();
  }
}
