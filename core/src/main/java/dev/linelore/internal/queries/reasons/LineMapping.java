package dev.linelore.internal.queries.reasons;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import dev.linelore.internal.location.LineRange;
import java.util.HashSet;
import java.util.List;

/** Carries lines from one version of a file to another, by their diff. */
final class LineMapping {
  static final LineRange NOWHERE = new LineRange(1, 0);

  private final List<String> before;
  private final List<String> after;

  /** The runs of lines that both versions have, in order. */
  private final List<AbstractDelta<String>> kept;

  private LineMapping(List<String> before, List<String> after) {
    this.before = before;
    this.after = after;
    this.kept =
        DiffUtils.diff(before, after, new MyersDiffWithLinearSpace<String>(), null, true)
            .getDeltas()
            .stream()
            .filter(delta -> delta.getType() == DeltaType.EQUAL)
            .toList();
  }

  /** Returns what became of some lines: a rewritten line stands for what replaced it. */
  static LineRange map(List<String> from, LineRange range, List<String> to) {
    if (range.first() < 1 || range.last() > from.size()) {
      return NOWHERE;
    }
    var alignment = new LineMapping(stripped(from), stripped(to));
    return new LineRange(alignment.map(range.first()).first(), alignment.map(range.last()).last());
  }

  /** Returns whether two files share most of their distinct lines, as a rename leaves them. */
  static boolean isSameFile(List<String> one, List<String> other) {
    var first = new HashSet<>(stripped(one));
    var second = new HashSet<>(stripped(other));
    return first.stream().filter(second::contains).count() * 2
        > Math.max(first.size(), second.size());
  }

  private LineRange map(int line) {
    int oldLinesPassed = 0;
    int newLinesPassed = 0;
    for (AbstractDelta<String> run : kept) {
      int oldStart = run.getSource().getPosition();
      int newStart = run.getTarget().getPosition();
      if (line <= oldStart) {
        return rewritten(line, line - oldLinesPassed, newLinesPassed, newStart);
      }
      oldLinesPassed = oldStart + run.getSource().size();
      newLinesPassed = newStart + run.getTarget().size();
      if (line <= oldLinesPassed) {
        return new LineRange(line - oldStart + newStart, line - oldStart + newStart);
      }
    }
    return rewritten(line, line - oldLinesPassed, newLinesPassed, after.size());
  }

  /** Maps the nth line of a changed block to the new line most like it, or else to all of them. */
  private LineRange rewritten(int line, int nth, int newStart, int newEnd) {
    LineRange inBlock =
        ReviewedLines.locate(
                before.get(line - 1), new LineRange(nth, nth), after.subList(newStart, newEnd))
            .orElse(new LineRange(1, newEnd - newStart));
    return new LineRange(newStart + inBlock.first(), newStart + inBlock.last());
  }

  private static List<String> stripped(List<String> lines) {
    return lines.stream().map(String::strip).toList();
  }
}
