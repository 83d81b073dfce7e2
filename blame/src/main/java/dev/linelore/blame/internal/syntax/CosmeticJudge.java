package dev.linelore.blame.internal.syntax;

import dev.linelore.api.Confidence;
import java.util.List;
import java.util.Optional;

/** Compares two versions of a file by what their language makes of them. Thread-safe. */
public interface CosmeticJudge {
  /**
   * Returns a comparison that parses nothing until a line needs it.
   *
   * @param path the newer version's path, whose name gives the language
   * @param before the older version, as UTF-8
   * @param after the newer version, as UTF-8
   */
  Comparison compare(String path, byte[] before, byte[] after);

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
