package dev.linelore.blame.internal.tracking.match;

import dev.linelore.blame.internal.git.objects.content.FileText;
import dev.linelore.blame.internal.git.objects.content.LineKeys;

/** Scores files by how much of one text they hold, much as git does to detect a rename. */
public final class RenameScore {
  private final FileText text;
  private final KeyIndex index;

  public RenameScore(FileText text) {
    this.text = text;
    this.index = new KeyIndex(text.keys());
  }

  /** Returns the bytes of the lines in common, as a share of the larger file. */
  public double to(LineKeys other) {
    // For each key's first line, how far on the next line with that key is that has no partner yet.
    int[] unpaired = new int[text.size()];
    long common = 0;
    for (long key : other.keys()) {
      int first = index.first(key);
      if (first != KeyIndex.NONE && unpaired[first] >= 0) {
        int line = first + unpaired[first];
        common += text.length(line);
        unpaired[first] = index.next(line) - first;
      }
    }
    return common == 0 ? 0 : (double) common / Math.max(text.length(), other.length());
  }
}
