package dev.linelore.github.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part of a diff that GitHub keeps with a comment: it ends at the line commented on. */
final class DiffHunk {
  private static final Pattern HEADER = Pattern.compile("@@ -\\S+ \\+(\\d{1,9})");

  private final int firstNewLine;
  private final List<String> lines;

  DiffHunk(String text) {
    Matcher header = HEADER.matcher(text);
    this.firstNewLine = header.lookingAt() ? Integer.parseInt(header.group(1)) : 1;
    this.lines =
        text.lines().filter(line -> !line.startsWith("@@") && !line.startsWith("\\")).toList();
  }

  /**
   * Returns where the last line is in the new file; for a removed line, what follows in its place.
   */
  int lastPlace() {
    long before =
        lines.stream().limit(Math.max(0, lines.size() - 1)).filter(DiffHunk::isNew).count();
    return Math.max(1, firstNewLine + (int) before);
  }

  Optional<String> lastLine() {
    return tail(lines, 1);
  }

  Optional<String> lastNewLines(int count) {
    return tail(lines.stream().filter(DiffHunk::isNew).toList(), count);
  }

  private static boolean isNew(String line) {
    return !line.startsWith("-");
  }

  private static Optional<String> tail(List<String> lines, int count) {
    return lines.stream()
        .skip(Math.max(0, lines.size() - count))
        .map(line -> line.isEmpty() ? line : line.substring(1))
        .reduce((text, line) -> text + "\n" + line);
  }
}
