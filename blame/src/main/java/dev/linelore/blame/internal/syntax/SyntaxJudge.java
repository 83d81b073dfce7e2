package dev.linelore.blame.internal.syntax;

import dev.linelore.blame.internal.syntax.parsing.Parsers;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import dev.linelore.internal.backend.Environment;
import java.util.function.Consumer;

/**
 * Judges changes by their tokens and those tokens' places in the syntax tree. Nothing is unpacked,
 * loaded or parsed until a line has passed a lexical screen.
 */
public final class SyntaxJudge implements CosmeticJudge {
  private final Parsers parsers;

  /** Takes the receiver of the one warning that native code would not load. */
  public SyntaxJudge(Environment environment, Consumer<String> warnings) {
    parsers = new Parsers(environment, warnings);
  }

  @Override
  public Comparison compare(String path, byte[] before, byte[] after) {
    return new SyntaxComparison(parsers, path, new SourceText(before), new SourceText(after));
  }
}
