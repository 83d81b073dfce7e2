package dev.linelore.blame.internal.syntax;

import dev.linelore.api.Confidence;
import dev.linelore.blame.internal.syntax.excerpt.Hunk;
import dev.linelore.blame.internal.syntax.lexing.TextLines;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Compares two versions of a file by what their language makes of them. Thread-safe. */
public interface CosmeticJudge {
  /**
   * Returns a comparison that parses nothing until a line needs it.
   *
   * @param path the newer version's path, whose name gives the language
   * @param hunks the lines that differ in more than whitespace, in order
   */
  Comparison compare(String path, TextLines before, TextLines after, Supplier<List<Hunk>> hunks);

  /**
   * As {@link #compare}, for lines that may have come from another place. No rename counts then.
   */
  Comparison compareMoved(String path, TextLines before, TextLines after, Hunk move);

  /** Two versions of one file. Lines count from 0. For one thread. */
  interface Comparison {
    /** Returns where a newer line was before, if only its form has changed. In doubt, nothing. */
    Optional<Match> cosmeticSource(int afterLine);

    /**
     * For two lines that differ in whitespace alone, returns whether that whitespace has meaning,
     * as in a string. Where the indentation is all that differs, it has none.
     */
    boolean whitespaceMatters(int beforeLine, int afterLine);
  }

  /**
   * A line's older form.
   *
   * @param beforeLines the older lines that hold its tokens, in order; several if it joins them
   * @param note a few words for people, such as "formatting only" or "renamed a local"
   */
  record Match(List<Integer> beforeLines, Confidence confidence, String note) {}
}
