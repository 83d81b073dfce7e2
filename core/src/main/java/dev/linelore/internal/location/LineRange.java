package dev.linelore.internal.location;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.backend.SourceFile;
import dev.linelore.internal.backend.text.SavedText;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Lines of a file, from the first to the last. */
public record LineRange(int first, int last) {
  private static final String FORMS =
      "give a range such as 42, 10,50, 10-50, 10,+5, /regex/ or :NAME";

  /** Reads a range as {@code -L} takes it, which may be {@code :NAME}. */
  public static LineRange parse(String range, SourceFile file, LineTracker tracker) {
    String text = SavedText.trim(range);
    try {
      return text.startsWith(":")
          ? NamedRange.of(text.substring(text.startsWith("::") ? 2 : 1), file, tracker)
          : parse(text, file.path(), file.lines());
    } catch (StackOverflowError | StepLimitedText.Exhausted e) {
      throw tooCostly(text);
    }
  }

  /**
   * Reads a range of numbers or patterns. As in git, the ends may be swapped or left out, and an
   * end past the file is its last line. Unlike git, a start alone is one line.
   */
  static LineRange parse(String range, String path, List<String> lines) {
    return new Parser(SavedText.trim(range), path, lines).range();
  }

  /**
   * Returns the tests to try in turn. Git's dialect takes {@code f(} literally, so the last does.
   */
  static List<Predicate<String>> tests(String regex) {
    return List.of(Parser.matcher(regex), line -> line.contains(regex));
  }

  private static LineLoreException tooCostly(String range) {
    return new LineLoreException(
        ErrorCode.LIMIT_EXCEEDED,
        "'" + range + "' is too costly to match",
        "simplify the pattern, or give a line number");
  }

  private static final class Parser {
    private final String text;
    private final String path;
    private final List<String> lines;
    private int at;

    Parser(String text, String path, List<String> lines) {
      this.text = text;
      this.path = path;
      this.lines = lines;
    }

    LineRange range() {
      long start = text.startsWith(",") ? 1 : line(0);
      long end = start;
      if (take(',')) {
        end = endAfterComma(start);
      } else if (take('-') || take('–')) {
        end = line(start);
      }
      if (at < text.length()) {
        throw malformed();
      }
      long first = Math.min(start, end);
      if (first > lines.size()) {
        throw invalid(
            path
                + " has "
                + (lines.size() == 1 ? "only 1 line" : "only " + lines.size() + " lines")
                + ", so there is no line "
                + first,
            lines.isEmpty() ? "the file is empty" : "choose a line from 1 to " + lines.size());
      }
      return new LineRange((int) first, (int) Math.min(Math.max(start, end), lines.size()));
    }

    private long endAfterComma(long start) {
      if (take('+')) {
        return start + number() - 1;
      }
      if (take('-')) {
        return Math.max(1, start - number() + 1);
      }
      return at == text.length() ? Math.max(start, lines.size()) : line(start);
    }

    private long line(long after) {
      try {
        return take('/') ? firstMatch(regex(), after) : number();
      } catch (StackOverflowError | StepLimitedText.Exhausted e) {
        throw tooCostly(text);
      }
    }

    private long number() {
      skipSpaces();
      int from = at;
      long value = 0;
      for (; at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9'; at++) {
        value = Math.min(value * 10 + text.charAt(at) - '0', Integer.MAX_VALUE);
      }
      if (at == from) {
        throw malformed();
      }
      if (value == 0) {
        throw invalid("'" + text + "' has a 0, but lines count from 1", FORMS);
      }
      return value;
    }

    private String regex() {
      int from = at;
      while (at < text.length() && text.charAt(at) != '/') {
        at += text.charAt(at) == '\\' ? 2 : 1;
      }
      if (at >= text.length()) {
        throw malformed();
      }
      return text.substring(from, at++);
    }

    private int firstMatch(String regex, long after) {
      for (Predicate<String> test : tests(regex)) {
        for (int index = (int) after; index < lines.size(); index++) {
          if (test.test(lines.get(index))) {
            return index + 1;
          }
        }
      }
      throw invalid(
          "no line of "
              + path
              + (after > 0 ? " after line " + after : "")
              + " matches /"
              + regex
              + "/",
          "check the pattern, or give a line number");
    }

    private static Predicate<String> matcher(String regex) {
      try {
        Pattern pattern = Pattern.compile(regex);
        return line -> pattern.matcher(new StepLimitedText(line)).find();
      } catch (PatternSyntaxException notRegex) {
        return line -> false;
      }
    }

    private boolean take(char expected) {
      skipSpaces();
      boolean found = at < text.length() && text.charAt(at) == expected;
      at += found ? 1 : 0;
      return found;
    }

    private void skipSpaces() {
      while (at < text.length() && text.charAt(at) == ' ') {
        at++;
      }
    }

    private LineLoreException malformed() {
      return invalid("'" + text + "' is not a range of lines", FORMS);
    }

    private static LineLoreException invalid(String message, String hint) {
      return new LineLoreException(ErrorCode.INVALID_LINE, message, hint);
    }
  }
}
