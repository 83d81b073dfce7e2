package dev.linelore.blame.internal.syntax.definitions;

import dev.linelore.blame.internal.syntax.parsing.Grammar;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Which nodes of one grammar are named definitions. A new grammar needs one case in {@link #of}.
 * Kinds are those of the grammar's {@code node-types.json}, separated by spaces.
 */
final class DefinitionRules {
  private static final String FUNCTION_VALUES =
      "arrow_function function_expression generator_function class";

  private final Map<String, Predicate<SyntaxNode>> definitions = new HashMap<>();
  private final Set<String> scopes = new HashSet<>();
  private final Set<String> wrappers = new HashSet<>();
  private final Set<String> annotations = new HashSet<>();

  private DefinitionRules() {}

  static DefinitionRules of(Grammar grammar) {
    var rules = new DefinitionRules();
    return switch (grammar) {
      case C, CPP ->
          rules
              .define("function_definition type_definition alias_declaration concept_definition")
              .define("preproc_def preproc_function_def namespace_definition")
              .defineIf(
                  "struct_specifier union_specifier enum_specifier class_specifier",
                  node -> DefinitionNames.field(node, "body").isPresent())
              .defineIf("init_declarator", node -> node.parent().parent().isRoot())
              .wrappedBy("template_declaration declaration");
      case C_SHARP ->
          rules
              .define("namespace_declaration class_declaration struct_declaration")
              .define("interface_declaration enum_declaration record_declaration")
              .define("delegate_declaration method_declaration constructor_declaration")
              .define("property_declaration event_declaration local_function_statement");
      case GO ->
          rules
              .define("function_declaration method_declaration type_spec type_alias method_elem")
              .defineIf("const_spec var_spec", node -> !node.enclosing(kinds("block")).is("block"));
      case JAVA ->
          rules
              .define("class_declaration interface_declaration enum_declaration enum_constant")
              .define("record_declaration annotation_type_declaration method_declaration")
              .define("constructor_declaration compact_constructor_declaration")
              .define("annotation_type_element_declaration");
      case JAVASCRIPT, TYPESCRIPT, TSX ->
          rules
              .define("function_declaration generator_function_declaration method_definition")
              .define("class_declaration abstract_class_declaration abstract_method_signature")
              .define("interface_declaration type_alias_declaration enum_declaration")
              .define("internal_module")
              .defineIf("method_signature", node -> !node.parent().is("class_body"))
              .defineIf(
                  "pair field_definition public_field_definition assignment_expression",
                  DefinitionRules::holdsFunction)
              .defineIf(
                  "variable_declarator",
                  node -> holdsFunction(node) || node.enclosing(kinds("statement_block")).isRoot())
              .wrappedBy("export_statement lexical_declaration variable_declaration")
              .precededBy("decorator");
      case KOTLIN ->
          rules
              .define("class_declaration object_declaration function_declaration type_alias")
              .defineIf("property_declaration", node -> !node.parent().is("statements"));
      case PYTHON ->
          rules.define("function_definition class_definition").wrappedBy("decorated_definition");
      case RUBY -> rules.define("module class method singleton_method");
      case RUST ->
          rules
              .define("function_item function_signature_item struct_item enum_item union_item")
              .define("trait_item type_item const_item static_item macro_definition")
              .defineIf("mod_item", node -> node.hasChild("declaration_list"))
              .qualifiedBy("impl_item")
              .precededBy("attribute_item");
      case SWIFT ->
          rules
              .define("protocol_declaration function_declaration protocol_function_declaration")
              .define("init_declaration typealias_declaration")
              .defineIf("class_declaration", node -> !node.hasChild("extension"))
              .defineIf("property_declaration", node -> !node.parent().is("statements"))
              .qualifiedBy("class_declaration");
      case BASH -> rules.define("function_definition");
      case PHP ->
          rules
              .define("class_declaration interface_declaration trait_declaration enum_declaration")
              .define("function_definition method_declaration");
      case SCALA ->
          rules
              .define("class_definition object_definition trait_definition enum_definition")
              .define("function_definition function_declaration type_definition");
    };
  }

  boolean isDefinition(SyntaxNode node) {
    Predicate<SyntaxNode> condition = definitions.get(node.kind());
    // A keyword such as "class" may be a leaf of the same kind.
    return condition != null && !node.children().isEmpty() && condition.test(node);
  }

  /** Returns whether a node qualifies the names of the definitions in it, without being one. */
  boolean isScope(SyntaxNode node) {
    return node.isAny(scopes);
  }

  /** Returns whether a node's lines belong to the one definition that it holds. */
  boolean isWrapper(SyntaxNode node) {
    return node.isAny(wrappers);
  }

  /** Returns whether a node's lines belong to the definition that follows it. */
  boolean isAnnotation(SyntaxNode node) {
    return node.isAny(annotations);
  }

  private DefinitionRules define(String kinds) {
    return defineIf(kinds, node -> true);
  }

  private DefinitionRules defineIf(String kinds, Predicate<SyntaxNode> condition) {
    kinds(kinds).forEach(kind -> definitions.put(kind, condition));
    return this;
  }

  private DefinitionRules qualifiedBy(String kinds) {
    scopes.addAll(kinds(kinds));
    return this;
  }

  private DefinitionRules wrappedBy(String kinds) {
    wrappers.addAll(kinds(kinds));
    return this;
  }

  private DefinitionRules precededBy(String kinds) {
    annotations.addAll(kinds(kinds));
    return this;
  }

  private static boolean holdsFunction(SyntaxNode node) {
    List<SyntaxNode> parts = node.children();
    return !parts.isEmpty() && parts.get(parts.size() - 1).isAny(kinds(FUNCTION_VALUES));
  }

  private static Set<String> kinds(String names) {
    return Set.of(names.split(" "));
  }
}
