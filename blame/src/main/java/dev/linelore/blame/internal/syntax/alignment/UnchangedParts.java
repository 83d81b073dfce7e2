package dev.linelore.blame.internal.syntax.alignment;

import dev.linelore.blame.internal.syntax.language.Language;
import dev.linelore.blame.internal.syntax.parsing.Node;
import dev.linelore.blame.internal.syntax.parsing.Pruning;
import dev.linelore.blame.internal.syntax.parsing.Source;
import java.util.BitSet;

/**
 * Leaves out the statements and members that lie well within unchanged lines. A function is kept or
 * left out whole, because a rename is judged on all of it.
 */
final class UnchangedParts implements Pruning {
  private static final int FEWEST_LINES = 3;

  private final Source source;
  private final Language language;
  private final BitSet changed;

  /** Takes the lines that changed, with their neighbours. */
  UnchangedParts(Source source, Language language, BitSet changed) {
    this.source = source;
    this.language = language;
    this.changed = changed;
  }

  @Override
  public boolean isOpaque(Node node) {
    return node.isComment() || language.isLiteral(node);
  }

  @Override
  public boolean isIrrelevant(Node node) {
    if (!language.isBlock(node.parent()) || node.isComment()) {
      return false;
    }
    int first = source.lineAt(node.start());
    int last = source.lineAt(node.end());
    int nextChanged = changed.nextSetBit(first);
    return last - first + 1 >= FEWEST_LINES
        && (nextChanged < 0 || nextChanged > last)
        && !language.isUnordered(node)
        && language.locals().functionOf(node).isEmpty();
  }
}
