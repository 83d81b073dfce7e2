package dev.linelore.blame.internal.syntax.alignment;

import java.util.List;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.Sequence;
import org.eclipse.jgit.diff.SequenceComparator;

/** JGit's histogram diff, for lists of anything that has value equality. */
final class ListDiff {
  private ListDiff() {}

  /** A stretch with no rare element counts as replaced: refining it would take quadratic time. */
  static <T> List<Edit> between(List<T> before, List<T> after) {
    HistogramDiff diff = new HistogramDiff();
    diff.setFallbackAlgorithm(null);
    return diff.diff(new ByValue<T>(), new Items<>(before), new Items<>(after));
  }

  private static final class Items<T> extends Sequence {
    final List<T> list;

    Items(List<T> list) {
      this.list = list;
    }

    @Override
    public int size() {
      return list.size();
    }
  }

  private static final class ByValue<T> extends SequenceComparator<Items<T>> {
    @Override
    public boolean equals(Items<T> a, int i, Items<T> b, int j) {
      return a.list.get(i).equals(b.list.get(j));
    }

    @Override
    public int hash(Items<T> items, int i) {
      return items.list.get(i).hashCode();
    }
  }
}
