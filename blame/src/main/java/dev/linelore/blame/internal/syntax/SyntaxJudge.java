package dev.linelore.blame.internal.syntax;

import dev.linelore.blame.internal.syntax.excerpt.Hunk;
import dev.linelore.blame.internal.syntax.language.Language;
import dev.linelore.blame.internal.syntax.language.Languages;
import dev.linelore.blame.internal.syntax.lexing.TextLines;
import dev.linelore.blame.internal.syntax.parsing.Parsers;
import dev.linelore.internal.backend.Environment;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Judges changes by their tokens and those tokens' places in the syntax tree. Nothing is unpacked,
 * loaded or parsed until a line has passed a lexical screen.
 */
public final class SyntaxJudge implements CosmeticJudge {
  private final Parsers parsers;
  private final Consumer<String> warnings;

  /** Takes the receiver of a warning for each judgement that a limit or a failure cut short. */
  public SyntaxJudge(Environment environment, Consumer<String> warnings) {
    this.parsers = new Parsers(environment, warnings);
    this.warnings = warnings;
  }

  @Override
  public Comparison compare(
      String path, TextLines before, TextLines after, Supplier<List<Hunk>> hunks) {
    return compare(path, before, after, hunks, true);
  }

  @Override
  public Comparison compareMoved(String path, TextLines before, TextLines after, Hunk move) {
    return compare(path, before, after, () -> List.of(move), false);
  }

  private Comparison compare(
      String path,
      TextLines before,
      TextLines after,
      Supplier<List<Hunk>> hunks,
      boolean wholeDiff) {
    Language language = Languages.of(path, after).orElse(null);
    return language == null
        ? new LineOrientedComparison(before, after)
        : new SyntaxComparison(
            new SourceVersion(path, language, before, parsers, warnings),
            new SourceVersion(path, language, after, parsers, warnings),
            hunks,
            wholeDiff);
  }
}
