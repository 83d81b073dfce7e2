package dev.linelore.blame.internal.cosmetic.alignment;

import dev.linelore.blame.internal.cosmetic.language.Language;
import dev.linelore.blame.internal.cosmetic.syntax.Node;
import dev.linelore.blame.internal.cosmetic.syntax.Pruning;
import dev.linelore.blame.internal.cosmetic.syntax.Source;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.eclipse.jgit.diff.Edit;

/**
 * Leaves out the statements and members that lie well within unchanged lines. A function is kept or
 * left out whole, because a rename is judged on all of it.
 */
public final class UnchangedParts implements Pruning {
  private static final int FEWEST_LINES = 3;

  private final Source source;
  private final Language language;
  private final BitSet changed = new BitSet();

  /** The prunings of two versions, which leave out the same parts of each. */
  public record Both(Pruning before, Pruning after) {}

  private UnchangedParts(Source source, Language language) {
    this.source = source;
    this.language = language;
  }

  public static Both of(Source before, Source after, Language language) {
    UnchangedParts older = new UnchangedParts(before, language);
    UnchangedParts newer = new UnchangedParts(after, language);
    for (Edit edit : Diffs.between(linesOf(before), linesOf(after))) {
      older.changed.set(Math.max(0, edit.getBeginA() - 1), edit.getEndA() + 1);
      newer.changed.set(Math.max(0, edit.getBeginB() - 1), edit.getEndB() + 1);
    }
    return new Both(older, newer);
  }

  private static List<String> linesOf(Source source) {
    return Arrays.asList(source.text().split("\n", -1));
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
