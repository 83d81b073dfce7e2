package dev.linelore.blame.internal.git.history.commit;

import java.util.StringJoiner;

/** Lines and paragraphs of a message as git sees them: only a line feed ends a line. */
final class MessageText {
  private MessageText() {}

  static String subject(String message) {
    var subject = new StringJoiner(" ");
    for (int at = skipBlankLines(message, 0);
        !isBlankLine(message, at);
        at = nextLine(message, at)) {
      subject.add(message.substring(at, trimmedEnd(message, at, nextLine(message, at))));
    }
    return subject.toString();
  }

  static String body(String message) {
    int at = skipBlankLines(message, 0);
    while (!isBlankLine(message, at)) {
      at = nextLine(message, at);
    }
    return message.substring(skipBlankLines(message, at));
  }

  static int skipBlankLines(String text, int start) {
    int at = start;
    while (at < text.length() && isBlankLine(text, at)) {
      at = nextLine(text, at);
    }
    return at;
  }

  /** Returns the start of the line after the one that a position is in, or the text's end. */
  static int nextLine(String text, int at) {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end + 1;
  }

  /** The end of the text counts as a blank line. */
  static boolean isBlankLine(String text, int start) {
    int at = start;
    while (at < text.length() && text.charAt(at) != '\n' && isSpace(text.charAt(at))) {
      at++;
    }
    return at == text.length() || text.charAt(at) == '\n';
  }

  static String trimmed(String text, int from, int to) {
    int end = trimmedEnd(text, from, to);
    int start = from;
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    return text.substring(start, end);
  }

  static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\r' || c == '\n';
  }

  private static int trimmedEnd(String text, int from, int to) {
    int end = to;
    while (end > from && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }
}
