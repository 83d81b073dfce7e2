package dev.linelore.blame.internal.syntax.alignment;

import dev.linelore.blame.internal.syntax.language.Language;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import dev.linelore.blame.internal.syntax.tokens.TokenizedFile;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/** Two versions of a file with their tokens paired. */
public final class TokenAlignment {
  private final SourceText before;
  private final SourceText after;
  private final UnchangedLineCheck code;
  private final UnchangedLineCheck comments;

  /** The lines that have new words, by their text without whitespace. */
  private final Map<String, Integer> newLines = new HashMap<>();

  private final Map<Integer, Boolean> standsElsewhere = new HashMap<>();

  /**
   * Where a line's tokens were.
   *
   * @param lines the older lines, ascending
   * @param renamed whether a local on the line has another name
   */
  public record Origin(List<Integer> lines, boolean renamed) {}

  /** Renamed locals are recognised only if their functions are whole. */
  public TokenAlignment(
      TokenizedFile before, TokenizedFile after, Language language, boolean wholeFunctions) {
    this.before = before.source();
    this.after = after.source();
    TokenPairs pairing = new TokenPairs(before.code(), after.code());
    if (wholeFunctions) {
      RenamedLocals.pair(pairing, language);
    }
    code = new UnchangedLineCheck(pairing);
    comments = new UnchangedLineCheck(new TokenPairs(before.comments(), after.comments()));
    BitSet lines = code.linesWithNewWords();
    lines.or(comments.linesWithNewWords());
    for (int line = lines.nextSetBit(0); line >= 0; line = lines.nextSetBit(line + 1)) {
      newLines.put(this.after.compactLine(line), line);
    }
  }

  /** Returns whether both versions have just the same code. */
  public boolean hasSameCode() {
    return code.isAllOld();
  }

  /** Returns where a newer line was, if nothing on it or beside it has changed in meaning. */
  public Optional<Origin> originOf(int line) {
    if (!code.isOld(line) || !comments.isOld(line)) {
      return Optional.empty();
    }
    List<Integer> codeLines = code.oldLinesOf(line);
    List<Integer> commentLines = comments.oldLinesOf(line);
    boolean lostComment = codeLines.stream().anyMatch(this::lostItsComment);
    boolean gainedComment =
        !codeLines.isEmpty()
            && !commentLines.isEmpty()
            && !areNeighbours(codeLines, commentLines.get(0));
    boolean lostCode = codeLines.isEmpty() && commentLines.stream().anyMatch(code::hasLossOn);
    TreeSet<Integer> lines = new TreeSet<>(codeLines);
    lines.addAll(commentLines);
    if (lines.isEmpty()) {
      lines.addAll(code.oldLinesBeside(line));
      lines.addAll(comments.oldLinesBeside(line));
    }
    if (lines.isEmpty()
        || lostComment
        || gainedComment
        || lostCode
        || lines.stream().anyMatch(this::standsElsewhere)
        || changedPlaces(lines.first(), line)) {
      return Optional.empty();
    }
    return Optional.of(new Origin(List.copyOf(lines), code.hasRename(line)));
  }

  /** A comment may move within its code's lines, or to a line of its own next to them. */
  private boolean lostItsComment(int oldLine) {
    NavigableSet<Integer> commentLines = comments.newLinesOf(oldLine);
    if (comments.hasLossOn(oldLine) || commentLines.isEmpty()) {
      return comments.hasLossOn(oldLine);
    }
    NavigableSet<Integer> codeLines = code.newLinesOf(oldLine);
    int gap =
        Math.max(codeLines.first() - commentLines.last(), commentLines.first() - codeLines.last());
    return gap > 1 || (gap == 1 && code.hasTokensOn(commentLines.first()));
  }

  private static boolean areNeighbours(List<Integer> codeLines, int commentLine) {
    return commentLine >= Collections.min(codeLines) - 1
        && commentLine <= Collections.max(codeLines) + 1;
  }

  /**
   * Of two lines that swapped, the tokens may keep one in place and a diff of lines the other. So a
   * line that is the same as ever, but on the other side of one that moved, was not reformatted.
   */
  private boolean changedPlaces(int oldLine, int line) {
    return before.compactLine(oldLine).equals(after.compactLine(line))
        && code.oldLinesWithLosses()
            .anyMatch(
                other -> {
                  Integer moved = newLines.get(before.compactLine(other));
                  return moved != null && (other < oldLine) != (moved < line);
                });
  }

  /** If an old line is still there to the letter, what looks like its new form may be a copy. */
  private boolean standsElsewhere(int oldLine) {
    return standsElsewhere.computeIfAbsent(
        oldLine, line -> newLines.containsKey(before.compactLine(line)));
  }
}
