package dev.linelore.blame.internal.syntax.excerpt;

import dev.linelore.blame.internal.syntax.lexing.TextLines;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Some lines of a file, as a text of their own. Blank lines stand for each part that is left out.
 */
public final class Excerpt {
  private final SourceText source;
  private final int[] fileLines;

  Excerpt(TextLines lines, BitSet kept) {
    var text = new StringBuilder();
    int[] numbers = new int[2 * kept.cardinality()];
    int count = 0;
    for (int line = kept.nextSetBit(0); line >= 0; line = kept.nextSetBit(line + 1)) {
      text.append(lines.line(line)).append('\n');
      numbers[count++] = line;
      if (!kept.get(line + 1) && kept.nextSetBit(line + 1) >= 0) {
        text.append('\n');
        numbers[count++] = line + 1;
      }
    }
    this.source = new SourceText(text.toString());
    this.fileLines = Arrays.copyOf(numbers, count);
  }

  public SourceText source() {
    return source;
  }

  /** Returns where a line of the file is here, or a negative number. */
  public int lineOf(int fileLine) {
    return Arrays.binarySearch(fileLines, fileLine);
  }

  public int fileLineOf(int line) {
    return fileLines[Math.min(line, fileLines.length - 1)];
  }
}
