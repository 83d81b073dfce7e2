package dev.linelore.blame.internal.tracking.match;

import dev.linelore.blame.internal.git.objects.content.FileText;
import dev.linelore.blame.internal.syntax.excerpt.Hunk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.eclipse.jgit.diff.Edit;

/**
 * Which lines of a newer text a diff keeps from an older one, whitespace aside. Immutable.
 *
 * <p>Most lines asked about lie in the head or tail that the texts share, which costs almost
 * nothing to find. So an alignment starts with those alone, and is completed when a line between
 * needs it.
 */
public final class LineAlignment {
  /** Stands for the older line of a line that has none. */
  public static final int NEW = -1;

  private final int olderSize;
  private final int newerSize;
  private final int head;
  private final int tail;

  /** The older line of each newer line between head and tail, once known. */
  private final int[] middle;

  private final BitSet respaced;

  private LineAlignment(
      int olderSize, int newerSize, int head, int tail, int[] middle, BitSet respaced) {
    this.olderSize = olderSize;
    this.newerSize = newerSize;
    this.head = head;
    this.tail = tail;
    this.middle = middle;
    this.respaced = respaced;
  }

  /** Aligns the ends of two texts. */
  public static LineAlignment ofEnds(FileText older, FileText newer) {
    int head = older.commonHead(newer);
    int tail = older.commonTail(newer, Math.min(older.size(), newer.size()) - head);
    return new LineAlignment(
        older.size(),
        newer.size(),
        Math.max(0, head - HunkSlider.REACH),
        Math.max(0, tail - HunkSlider.REACH),
        new int[0],
        new BitSet());
  }

  /** Returns the alignment of all the lines of the same two texts. */
  public LineAlignment completed(FileText older, FileText newer) {
    long[] olderKeys = Arrays.copyOfRange(older.keys(), head, olderSize - tail);
    long[] newerKeys = Arrays.copyOfRange(newer.keys(), head, newerSize - tail);
    List<Edit> edits = KeyDiff.between(olderKeys, newerKeys);
    HunkSlider.settle(
        edits, new HunkSlider(older, olderKeys, head), new HunkSlider(newer, newerKeys, head));
    edits.add(new Edit(olderKeys.length, newerKeys.length));
    int[] lines = new int[newerKeys.length];
    Arrays.fill(lines, NEW);
    var changed = new BitSet();
    int line = 0;
    for (Edit edit : edits) {
      for (; line < edit.getBeginB(); line++) {
        int source = head + line + edit.getBeginA() - edit.getBeginB();
        FileText.LineEquality similarity = newer.compare(head + line, older, source);
        lines[line] = similarity == FileText.LineEquality.DIFFERENT ? NEW : source;
        if (similarity != FileText.LineEquality.SAME) {
          changed.set(line);
        }
      }
      line = edit.getEndB();
    }
    return new LineAlignment(olderSize, newerSize, head, tail, lines, changed);
  }

  public boolean isComplete() {
    return head + middle.length + tail == newerSize;
  }

  public boolean covers(int line) {
    return line < head + middle.length || line >= newerSize - tail;
  }

  /** Returns the older line of a line that is covered, or {@link #NEW}. */
  public int older(int line) {
    if (line < head) {
      return line;
    }
    return line >= newerSize - tail ? line + olderSize - newerSize : middle[line - head];
  }

  /** Returns whether a line that was kept has other whitespace than before. */
  public boolean isRespaced(int line) {
    return line >= head && respaced.get(line - head);
  }

  /** Returns the newer lines without an older one. It must be complete. */
  public BitSet added() {
    var added = new BitSet();
    for (int i = 0; i < middle.length; i++) {
      if (middle[i] == NEW) {
        added.set(head + i);
      }
    }
    return added;
  }

  /** Returns the older lines without a newer one. It must be complete. */
  public BitSet removed() {
    var removed = new BitSet();
    hunks().forEach(hunk -> removed.set(hunk.oldStart(), hunk.oldEnd()));
    return removed;
  }

  /** Returns the lines that were replaced, added or removed, in order. It must be complete. */
  public List<Hunk> hunks() {
    var hunks = new ArrayList<Hunk>();
    int oldStart = head;
    int newStart = head;
    for (int line = head; line <= newerSize - tail; line++) {
      int older = line == newerSize - tail ? olderSize - tail : middle[line - head];
      if (older != NEW) {
        if (older > oldStart || line > newStart) {
          hunks.add(new Hunk(oldStart, older, newStart, line));
        }
        oldStart = older + 1;
        newStart = line + 1;
      }
    }
    return hunks;
  }

  /** Returns the run of new lines around a new line, and the older lines that it replaced. */
  Edit hunkAround(int line) {
    int start = line;
    while (start > 0 && older(start - 1) == NEW) {
      start--;
    }
    int end = line;
    while (end < newerSize && older(end) == NEW) {
      end++;
    }
    return new Edit(
        start == 0 ? 0 : older(start - 1) + 1,
        end == newerSize ? olderSize : older(end),
        start,
        end);
  }

  public long bytesUsed() {
    return (long) Integer.BYTES * middle.length;
  }
}
