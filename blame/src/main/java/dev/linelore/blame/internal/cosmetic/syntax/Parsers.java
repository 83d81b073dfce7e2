package dev.linelore.blame.internal.cosmetic.syntax;

import dev.linelore.internal.inquiry.Environment;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Loads each grammar when it is first needed, and parses with it. Thread-safe. */
public final class Parsers {
  private final NativeLibraries libraries;
  private final Consumer<String> warnings;
  private final Map<Grammar, Optional<NativeParser>> parsers = new HashMap<>();
  private boolean warned;

  public Parsers(Environment environment, Consumer<String> warnings) {
    this.libraries = new NativeLibraries(environment, System.getProperty("linelore.home"));
    this.warnings = warnings;
  }

  /** Returns the syntax tree, unless the grammar will not load or the text takes too long. */
  public Optional<Node> parse(Grammar grammar, Source source, Pruning pruning) {
    return parserOf(grammar).flatMap(parser -> parser.read(source, pruning));
  }

  private synchronized Optional<NativeParser> parserOf(Grammar grammar) {
    return parsers.computeIfAbsent(grammar, this::load);
  }

  private Optional<NativeParser> load(Grammar grammar) {
    try {
      NativeParser parser = libraries.load("tree-sitter", () -> new NativeParser());
      parser.use(libraries.load(grammar.library(), grammar::load));
      return Optional.of(parser);
    } catch (IOException | RuntimeException | LinkageError failure) {
      if (!warned) {
        warned = true;
        warnings.accept(
            "cannot load "
                + grammar.library()
                + " ("
                + failure
                + "), so a reformatting may be"
                + " named as a line's origin; set XDG_CACHE_HOME to a folder that allows writing"
                + " and running programs, or pass --no-ast");
      }
      return Optional.empty();
    }
  }
}
