package dev.linelore.blame.internal.syntax.parsing;

import dev.linelore.internal.backend.Environment;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Loads each grammar when it is first needed, and parses with it, on many threads at once. */
public final class Parsers {
  private final NativeLibraries libraries;
  private final Consumer<String> warnings;
  private final Map<Grammar, Deque<NativeParser>> idle = new HashMap<>();
  private final Set<Grammar> unloadable = new HashSet<>();

  private volatile String loadFailure = "";

  public Parsers(Environment environment, Consumer<String> warnings) {
    this.libraries = new NativeLibraries(environment, System.getProperty("linelore.home"));
    this.warnings = warnings;
  }

  /**
   * Returns the syntax tree, unless the grammar will not load or the text takes too long; either is
   * reported each time.
   *
   * @param ascii what the parser reads in place of the source, character for character
   * @param opaque tells the nodes whose children are not wanted
   */
  public Optional<SyntaxNode> parse(
      String path, Grammar grammar, SourceText source, byte[] ascii, Predicate<SyntaxNode> opaque) {
    NativeParser parser = acquire(grammar);
    if (parser == null) {
      warnings.accept(loadFailure);
      return Optional.empty();
    }
    Optional<SyntaxNode> tree = parser.read(source, ascii, opaque);
    giveBack(grammar, parser);
    if (tree.isEmpty()) {
      warnings.accept(
          "parsing "
              + path
              + " took over ten seconds, so a reformatting may be named as a line's origin; ask again, or list that commit in .git-blame-ignore-revs");
    }
    return tree;
  }

  private synchronized @Nullable NativeParser acquire(Grammar grammar) {
    Deque<NativeParser> ready = idle.get(grammar);
    if (ready != null && !ready.isEmpty()) {
      return ready.pop();
    }
    return unloadable.contains(grammar) ? null : load(grammar);
  }

  private synchronized void giveBack(Grammar grammar, NativeParser parser) {
    idle.computeIfAbsent(grammar, first -> new ArrayDeque<>()).push(parser);
  }

  private @Nullable NativeParser load(Grammar grammar) {
    try {
      NativeParser parser = libraries.load("tree-sitter", () -> new NativeParser());
      parser.use(libraries.load(grammar.library(), grammar::load));
      return parser;
    } catch (IOException | RuntimeException | LinkageError failure) {
      if (unloadable.isEmpty()) {
        loadFailure =
            "cannot load "
                + grammar.library()
                + " ("
                + failure
                + "), so a reformatting may be"
                + " named as a line's origin; set XDG_CACHE_HOME to a folder that allows writing"
                + " and running programs, or pass --no-ast";
      }
      unloadable.add(grammar);
      return null;
    }
  }
}
