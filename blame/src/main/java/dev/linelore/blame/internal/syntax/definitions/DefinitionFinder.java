package dev.linelore.blame.internal.syntax.definitions;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.syntax.language.Language;
import dev.linelore.blame.internal.syntax.language.Languages;
import dev.linelore.blame.internal.syntax.parsing.Grammar;
import dev.linelore.blame.internal.syntax.parsing.Parsers;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import dev.linelore.internal.backend.Definition;
import dev.linelore.internal.backend.Environment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Lists the functions, types and other named definitions of a file, with their lines. */
public final class DefinitionFinder {

  private final Parsers parsers;

  public DefinitionFinder(Environment environment) {
    // A grammar that will not load is an error here, not a warning.
    parsers = new Parsers(environment, warning -> {});
  }

  /**
   * Returns the definitions in order; nothing if the file's language has no grammar.
   *
   * @throws LineLoreException if it has one, but the file could not be parsed
   */
  public Optional<List<Definition>> find(String path, List<String> lines) {
    Optional<Grammar> grammar = Languages.ofName(path).flatMap(Language::grammar);
    if (grammar.isEmpty()) {
      return Optional.empty();
    }
    var source = new SourceText(String.join("\n", lines) + "\n");
    SyntaxNode root =
        parsers
            .parse(path, grammar.get(), source, source.ascii(), node -> false)
            .orElseThrow(
                () ->
                    new LineLoreException(
                        ErrorCode.INVALID_LINE,
                        "cannot find names in " + path + ": its parser did not load or finish",
                        "give a line number or /regex/; the parser needs a cache folder that"
                            + " allows running programs, which XDG_CACHE_HOME can name"));
    var found = new ArrayList<Definition>();
    collect(root, List.of(), DefinitionRules.of(grammar.get()), found);
    return Optional.of(found);
  }

  private static void collect(
      SyntaxNode node, List<String> scope, DefinitionRules rules, List<Definition> found) {
    boolean defines = rules.isDefinition(node);
    List<String> own = defines || rules.isScope(node) ? DefinitionNames.of(node) : List.of();
    List<String> name =
        own.isEmpty() ? scope : Stream.concat(scope.stream(), own.stream()).toList();
    if (defines && !own.isEmpty()) {
      SyntaxNode whole = withWrappers(node, rules);
      SourceText source = node.source();
      found.add(
          new Definition(
              name, source.lineAt(start(whole, rules)) + 1, source.lineAt(end(whole) - 1) + 1));
    }
    for (SyntaxNode child : node.children()) {
      collect(child, name, rules, found);
    }
  }

  private static SyntaxNode withWrappers(SyntaxNode definition, DefinitionRules rules) {
    SyntaxNode whole = definition;
    while (rules.isWrapper(whole.parent())
        && whole.parent().children().stream().filter(rules::isDefinition).count() <= 1) {
      whole = whole.parent();
    }
    return whole;
  }

  private static int start(SyntaxNode definition, DefinitionRules rules) {
    int start = definition.start();
    SyntaxNode before = definition.parent().lastChildBefore(start);
    while (before != null && (before.isComment() || rules.isAnnotation(before))) {
      start = before.isComment() ? start : before.start();
      before = definition.parent().lastChildBefore(before.start());
    }
    return start;
  }

  /** A node may take in the comments and the line end that follow it, which are not its own. */
  private static int end(SyntaxNode node) {
    List<SyntaxNode> children = node.children();
    for (int i = children.size() - 1; i >= 0; i--) {
      SyntaxNode child = children.get(i);
      if (!child.isComment() && !child.text().isBlank()) {
        return end(child);
      }
    }
    return node.start() + node.text().stripTrailing().length();
  }
}
