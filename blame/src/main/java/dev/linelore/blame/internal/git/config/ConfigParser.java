package dev.linelore.blame.internal.git.config;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the syntax of one configuration file, as git-config(1) gives it. */
final class ConfigParser {
  private static final int END = -1;

  private final String text;
  private final String source;
  private int at;
  private String section = "";

  private ConfigParser(String text, String source) {
    this.text = (text.startsWith("\uFEFF") ? text.substring(1) : text).replace("\r\n", "\n");
    this.source = source;
  }

  /** Returns the entries in order. A key without a value is {@code true}. */
  static List<Setting> parse(String text, String source) {
    return new ConfigParser(text, source).entries();
  }

  private List<Setting> entries() {
    List<Setting> entries = new ArrayList<>();
    for (int c = peek(); c != END; c = peek()) {
      if (c == '\n' || isSpace(c)) {
        at++;
      } else if (c == '#' || c == ';') {
        skipLine();
      } else if (c == '[') {
        section = section() + '.';
      } else if (isLetter(c)) {
        entries.add(new Setting(section + name("-"), value()));
      } else {
        throw malformed();
      }
    }
    return entries;
  }

  private String section() {
    at++;
    var name = new StringBuilder(name("-."));
    if (isSpace(peek())) {
      skipSpaces();
      expect('"');
      name.append('.');
      while (peek() != '"') {
        char c = nextInLine();
        name.append(c == '\\' ? nextInLine() : c);
      }
      at++;
    }
    if (name.isEmpty()) {
      throw malformed();
    }
    expect(']');
    return name.toString();
  }

  private String name(String punctuation) {
    int start = at;
    while (isLetter(peek())
        || (peek() >= '0' && peek() <= '9')
        || punctuation.indexOf(peek()) >= 0) {
      at++;
    }
    return text.substring(start, at).toLowerCase(Locale.ROOT);
  }

  private String value() {
    skipSpaces();
    if (atLineEnd()) {
      return "true";
    }
    expect('=');
    var value = new StringBuilder();
    int kept = 0;
    boolean quoted = false;
    while (quoted || !(atLineEnd() || peek() == '#' || peek() == ';')) {
      char c = nextInLine();
      if (isSpace(c) && !quoted) {
        value.append(value.isEmpty() ? "" : String.valueOf(c));
        continue;
      }
      if (c == '"') {
        quoted = !quoted;
      } else if (c == '\\') {
        value.append(escaped());
      } else {
        value.append(c);
      }
      kept = value.length();
    }
    return value.substring(0, kept);
  }

  private String escaped() {
    String meaning =
        switch (peek()) {
          case '\n', END -> "";
          case 'n' -> "\n";
          case 't' -> "\t";
          case 'b' -> "\b";
          case '"' -> "\"";
          case '\\' -> "\\";
          default -> throw malformed();
        };
    at++;
    return meaning;
  }

  private int peek() {
    return at < text.length() ? text.charAt(at) : END;
  }

  private boolean atLineEnd() {
    return peek() == '\n' || peek() == END;
  }

  private char nextInLine() {
    if (atLineEnd()) {
      throw malformed();
    }
    return text.charAt(at++);
  }

  private void expect(char c) {
    if (nextInLine() != c) {
      throw malformed();
    }
  }

  private void skipSpaces() {
    while (isSpace(peek())) {
      at++;
    }
  }

  private void skipLine() {
    while (!atLineEnd()) {
      at++;
    }
  }

  private static boolean isSpace(int c) {
    return c == ' ' || c == '\t' || c == '\r';
  }

  private static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  private LineLoreException malformed() {
    long line = text.chars().limit(at).filter(c -> c == '\n').count() + 1;
    return new LineLoreException(
        ErrorCode.INVALID_OPTION,
        "bad configuration in line " + line + " of " + source,
        "correct that line; git cannot read it either");
  }
}
