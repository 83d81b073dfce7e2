package dev.linelore.blame.internal.syntax.definitions;

import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads a definition's name from its node, by the conventions that tree-sitter's grammars share.
 */
final class DefinitionNames {
  /** The fields that hold a name, likeliest first. Rust's {@code impl} has only a type. */
  private static final List<String> NAME_FIELDS =
      List.of("name", "declarator", "key", "property", "left", "type");

  /**
   * Nodes around a name, with what does not belong to it, such as parameters or a pointer's star.
   */
  private static final Pattern AROUND_A_NAME =
      Pattern.compile("\\w+_declarator|(?:generic|pointer|reference)_type|variable_declaration");

  private static final Pattern TYPE_ARGUMENTS = Pattern.compile("(?<!operator)<[^<>]*>");
  private static final Pattern SEPARATOR = Pattern.compile("::|\\.|\\\\");

  private DefinitionNames() {}

  /**
   * Returns the parts of the name as written there, as in {@code Cart::total}; none if it has none.
   */
  static List<String> of(SyntaxNode definition) {
    var parts = new ArrayList<String>();
    receiverType(definition).flatMap(DefinitionNames::nameOf).ifPresent(name -> add(name, parts));
    nameOf(definition).ifPresent(name -> add(name, parts));
    return parts;
  }

  static Optional<SyntaxNode> field(SyntaxNode node, String field) {
    return node.children().stream().filter(child -> child.field().equals(field)).findFirst();
  }

  /** Go declares a method outside its type, and names that as a parameter. */
  private static Optional<SyntaxNode> receiverType(SyntaxNode definition) {
    return field(definition, "receiver")
        .flatMap(receiver -> receiver.operands().stream().findFirst())
        .flatMap(parameter -> field(parameter, "type"));
  }

  private static Optional<SyntaxNode> nameOf(SyntaxNode node) {
    if (node.children().isEmpty()) {
      return Optional.of(node);
    }
    return NAME_FIELDS.stream()
        .flatMap(name -> field(node, name).stream())
        .findFirst()
        .or(() -> node.children().stream().filter(DefinitionNames::mayHoldName).findFirst())
        .flatMap(name -> isAroundName(name) ? nameOf(name) : Optional.of(name))
        .filter(name -> !name.kind().endsWith("_pattern"));
  }

  private static boolean mayHoldName(SyntaxNode node) {
    return node.kind().endsWith("identifier") || node.kind().endsWith("name") || isAroundName(node);
  }

  private static boolean isAroundName(SyntaxNode node) {
    return AROUND_A_NAME.matcher(node.kind()).matches();
  }

  private static void add(SyntaxNode name, List<String> parts) {
    String text = name.text();
    for (String longer = ""; !text.equals(longer); ) {
      longer = text;
      text = TYPE_ARGUMENTS.matcher(text).replaceAll("");
    }
    SEPARATOR
        .splitAsStream(text.replaceAll("[\"'`]", ""))
        .map(part -> part.strip().replaceAll("\\s+", " "))
        .filter(part -> !part.isEmpty() && !part.equals("prototype") && !part.equals("this"))
        .forEach(parts::add);
  }
}
