package dev.linelore.internal.reasons;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import java.util.HashSet;
import java.util.List;

/** Carries lines from one version of a file to another, by their diff. */
final class Alignment {
  private Alignment() {}

  /** Returns what became of some lines: a rewritten line stands for what replaced it. */
  static LineRange map(List<String> from, LineRange range, List<String> to) {
    List<String> before = stripped(from);
    List<String> after = stripped(to);
    List<AbstractDelta<String>> changes =
        DiffUtils.diff(before, after, new MyersDiffWithLinearSpace<String>()).getDeltas();
    return new LineRange(map(range.first(), changes).first(), map(range.last(), changes).last());
  }

  /** Returns whether two files share most of their distinct lines, as a rename leaves them. */
  static boolean isSameFile(List<String> one, List<String> other) {
    var first = new HashSet<>(stripped(one));
    var second = new HashSet<>(stripped(other));
    return first.stream().filter(second::contains).count() * 2
        > Math.max(first.size(), second.size());
  }

  private static LineRange map(int line, List<AbstractDelta<String>> changes) {
    int shift = 0;
    for (AbstractDelta<String> change : changes) {
      Chunk<String> old = change.getSource();
      if (line <= old.getPosition()) {
        break;
      }
      if (line <= old.getPosition() + old.size()) {
        return within(change, line - old.getPosition());
      }
      shift += change.getTarget().size() - old.size();
    }
    return new LineRange(line + shift, line + shift);
  }

  /** Maps the nth line of a changed block to the new line most like it, or else to all of them. */
  private static LineRange within(AbstractDelta<String> change, int nth) {
    Chunk<String> replacement = change.getTarget();
    LineRange inBlock =
        Excerpt.locate(
                change.getSource().getLines().get(nth - 1),
                new LineRange(nth, nth),
                replacement.getLines())
            .orElse(new LineRange(1, replacement.size()));
    return new LineRange(
        replacement.getPosition() + inBlock.first(), replacement.getPosition() + inBlock.last());
  }

  private static List<String> stripped(List<String> lines) {
    return lines.stream().map(String::strip).toList();
  }
}
