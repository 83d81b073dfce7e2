package dev.linelore.blame.internal.syntax;

import dev.linelore.blame.internal.syntax.excerpt.Excerpt;
import dev.linelore.blame.internal.syntax.excerpt.Outline;
import dev.linelore.blame.internal.syntax.language.Language;
import dev.linelore.blame.internal.syntax.language.Section;
import dev.linelore.blame.internal.syntax.lexing.TextLines;
import dev.linelore.blame.internal.syntax.parsing.Parsers;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import dev.linelore.blame.internal.syntax.parsing.TokenTree;
import dev.linelore.blame.internal.syntax.tokens.TokenizedFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One version of a file, of which excerpts are read as they are needed. For one thread. */
final class SourceVersion {
  /** Anything longer is generated, and its tokens would fill the heap. */
  private static final int MOST_CHARACTERS = 2_000_000;

  private final String path;
  private final Language language;
  private final TextLines lines;
  private final Parsers parsers;
  private final Consumer<String> warnings;
  private final Map<Integer, Outline> outlines = new HashMap<>();
  private @Nullable List<Section> sections;

  SourceVersion(
      String path, Language language, TextLines lines, Parsers parsers, Consumer<String> warnings) {
    this.path = path;
    this.language = language;
    this.lines = lines;
    this.parsers = parsers;
    this.warnings = warnings;
  }

  TextLines lines() {
    return lines;
  }

  List<Section> sections() {
    if (sections == null) {
      sections = Section.of(language, lines);
    }
    return sections;
  }

  Section sectionOf(int line) {
    for (Section section : sections()) {
      if (section.contains(line)) {
        return section;
      }
    }
    throw new IndexOutOfBoundsException(line);
  }

  Outline outline(Section section) {
    return outlines.computeIfAbsent(
        section.start(),
        start -> new Outline(lines, start, section.end(), section.language().lexical()));
  }

  /**
   * Returns the tokens of an excerpt by some language's rules, unless a limit or a failure prevents
   * it.
   */
  Optional<TokenizedFile> read(Excerpt excerpt, Language rules) {
    SourceText source = excerpt.source();
    if (source.text().length() > MOST_CHARACTERS) {
      warnings.accept(
          "a change to "
              + path
              + " is too large to parse, so a reformatting may be named as a line's origin; list that commit in .git-blame-ignore-revs");
      return Optional.empty();
    }
    byte[] input = rules.parserInput(source);
    Optional<SyntaxNode> root =
        rules.grammar().isPresent()
            ? parsers.parse(
                path,
                rules.grammar().get(),
                source,
                input,
                node -> node.isComment() || rules.isLiteral(node))
            : Optional.of(TokenTree.of(source, input, rules.lexical()));
    return root.map(tree -> TokenizedFile.of(tree, rules));
  }
}
