package dev.linelore.blame.internal.syntax.alignment;

import dev.linelore.blame.internal.syntax.language.Language;
import dev.linelore.blame.internal.syntax.parsing.NodeFilter;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.BitSet;

/**
 * Leaves out the statements and members that lie well within unchanged lines. A function is kept or
 * left out whole, because a rename is judged on all of it.
 */
final class UnchangedParts implements NodeFilter {
  private static final int FEWEST_LINES = 3;

  private final SourceText source;
  private final Language language;
  private final BitSet changed;

  /** Takes the lines that changed, with their neighbours. */
  UnchangedParts(SourceText source, Language language, BitSet changed) {
    this.source = source;
    this.language = language;
    this.changed = changed;
  }

  @Override
  public boolean isOpaque(SyntaxNode node) {
    return node.isComment() || language.isLiteral(node);
  }

  @Override
  public boolean isIrrelevant(SyntaxNode node) {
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
