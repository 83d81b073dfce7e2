package dev.linelore.blame.internal.syntax.alignment;

import dev.linelore.blame.internal.syntax.language.Language;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import java.util.ArrayList;
import java.util.List;

/** Guesses where a file's members start and end, from blank lines and indentation alone. */
final class MemberBoundaries {
  private final SourceText source;
  private final Language language;

  /** Lines from {@code start} up to {@code end}. */
  record Run(int start, int end) {}

  MemberBoundaries(SourceText source, Language language) {
    this.source = source;
    this.language = language;
  }

  /** Returns the longest runs of members that lie between two lines and leave no string open. */
  List<Run> wholeMembersWithin(int from, int until) {
    var runs = new ArrayList<Run>();
    for (int line = from; line < until; ) {
      int end = startsMember(line) ? endOfMembers(line, until) : line;
      if (end > line && closesItsStrings(line, end)) {
        runs.add(new Run(line, end));
      }
      line = Math.max(end, line + 1);
    }
    return runs;
  }

  /** Returns the first line from this one on that is surely code, or else the end. */
  int codeFrom(int line) {
    int found = line;
    while (found < source.lineCount() && !isSurelyCode(found)) {
      found++;
    }
    return found;
  }

  /** Returns the last line before this one that is surely code, or else -1. */
  int codeBefore(int line) {
    int found = line - 1;
    while (found >= 0 && !isSurelyCode(found)) {
      found--;
    }
    return found;
  }

  private boolean isSurelyCode(int line) {
    return !source.isBlank(line) && "/*#".indexOf(firstCharacter(line)) < 0;
  }

  private char firstCharacter(int line) {
    return source.text().charAt(source.startOf(line) + source.indentOf(line));
  }

  private int endOfMembers(int start, int until) {
    int indent = source.indentOf(start);
    int end = start;
    for (int line = start + 1; line <= until && line < source.lineCount(); line++) {
      if (!source.isBlank(line) && source.indentOf(line) < indent) {
        return line;
      }
      if (source.indentOf(line) == indent && startsMember(line)) {
        end = line;
      }
    }
    return until == source.lineCount() ? until : end;
  }

  private boolean startsMember(int line) {
    return (line == 0 || source.isBlank(line - 1))
        && !source.isBlank(line)
        && ")]}".indexOf(firstCharacter(line)) < 0;
  }

  private boolean closesItsStrings(int start, int end) {
    String text = source.text().substring(source.startOf(start), source.endOf(end - 1));
    for (String quote : language.irregularQuotes()) {
      if (text.contains(quote)) {
        return false;
      }
    }
    for (String quote : language.longQuotes()) {
      boolean open = false;
      for (int at = text.indexOf(quote); at >= 0; at = text.indexOf(quote, at + quote.length())) {
        open = !open;
      }
      if (open) {
        return false;
      }
    }
    return true;
  }
}
