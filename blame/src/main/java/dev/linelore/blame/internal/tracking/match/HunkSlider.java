package dev.linelore.blame.internal.tracking.match;

import dev.linelore.blame.internal.git.objects.content.FileText;
import java.util.List;
import org.eclipse.jgit.diff.Edit;

/**
 * Chooses among the equivalent places of an inserted or deleted block. A method added above another
 * that also starts with {@code @Test} could own either annotation; the place that cuts the text at
 * blank lines and shallow indentation gives each method its own.
 */
final class HunkSlider {
  /** How many lines a block may move. */
  static final int REACH = 16;

  private static final int COST_PER_INDENT = 2;
  private static final int COST_BEFORE_BLANK = 3;
  private static final int COST_WITHOUT_BLANK = 6;

  private final FileText text;
  private final long[] keys;
  private final int offset;

  /** Slides in one text, whose keys start at the line with this offset. */
  HunkSlider(FileText text, long[] keys, int offset) {
    this.text = text;
    this.keys = keys;
    this.offset = offset;
  }

  /** Moves each pure insertion and deletion to its best place between its neighbours. */
  static void settle(List<Edit> edits, HunkSlider before, HunkSlider after) {
    for (int i = 0; i < edits.size(); i++) {
      Edit edit = edits.get(i);
      int above = edit.getBeginA() - (i == 0 ? 0 : edits.get(i - 1).getEndA());
      int below =
          (i + 1 == edits.size() ? before.keys.length : edits.get(i + 1).getBeginA())
              - edit.getEndA();
      if (edit.getLengthA() == 0) {
        edit.shift(after.bestShift(edit.getBeginB(), edit.getEndB(), above, below));
      } else if (edit.getLengthB() == 0) {
        edit.shift(before.bestShift(edit.getBeginA(), edit.getEndA(), above, below));
      }
    }
  }

  private int bestShift(int start, int end, int above, int below) {
    int up = 0;
    while (up < Math.min(above, REACH) && keys[start - up - 1] == keys[end - up - 1]) {
      up++;
    }
    int down = 0;
    while (down < Math.min(below, REACH) && keys[start + down] == keys[end + down]) {
      down++;
    }
    int best = 0;
    int lowest = Integer.MAX_VALUE;
    for (int shift = -up; shift <= down; shift++) {
      int cost = costOfCut(offset + start + shift) + costOfCut(offset + end + shift);
      if (cost <= lowest) {
        lowest = cost;
        best = shift;
      }
    }
    return best;
  }

  private int costOfCut(int line) {
    if (line == 0 || line == text.size()) {
      return 0;
    }
    int code = line;
    while (code + 1 < Math.min(text.size(), line + REACH) && text.indent(code) < 0) {
      code++;
    }
    int cost = COST_PER_INDENT * Math.max(0, text.indent(code));
    if (code > line) {
      return cost + COST_BEFORE_BLANK;
    }
    return text.indent(line - 1) < 0 ? cost : cost + COST_WITHOUT_BLANK;
  }
}
