package dev.linelore.blame.internal.git.history.diff;

import java.util.List;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;

/** Finds the lines that differ between two texts. */
final class LineDiff {
  /** Diffing is quadratic at worst, so past this a region counts as rewritten. */
  private static final long MOST_PAIRS_OF_LINES = 20_000L * 20_000;

  private LineDiff() {}

  static List<Edit> edits(RawText before, RawText after) {
    var whole = new Edit(0, before.size(), 0, after.size());
    Edit region = RawTextComparator.DEFAULT.reduceCommonStartEnd(before, after, whole);
    return (long) region.getLengthA() * region.getLengthB() > MOST_PAIRS_OF_LINES
        ? List.of(region)
        : new HistogramDiff().diff(RawTextComparator.DEFAULT, before, after);
  }
}
