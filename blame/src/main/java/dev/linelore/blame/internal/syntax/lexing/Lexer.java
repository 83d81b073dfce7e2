package dev.linelore.blame.internal.syntax.lexing;

import java.util.ArrayList;
import java.util.List;

/** Splits text at whitespace and punctuation, knowing no language. */
public enum Lexer {
  /** Words and single marks. */
  PROSE,
  /** As prose, but what is quoted within a line stays whole. */
  QUOTING,
  /** As quoting, but a run of operator characters stays whole too. */
  CODE;

  private static final String OPERATORS = "+-*/%&|^<>=!#:";

  /** Splits text that starts at an offset of its file. */
  public List<Lexeme> split(int offset, String text) {
    List<Lexeme> lexemes = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int end = endOfLexeme(text, start);
      if (!Character.isWhitespace(text.charAt(start))) {
        lexemes.add(new Lexeme(offset + start, text.substring(start, end)));
      }
      start = end;
    }
    return lexemes;
  }

  public List<String> texts(String text) {
    List<String> texts = new ArrayList<>();
    for (Lexeme lexeme : split(0, text)) {
      texts.add(lexeme.text());
    }
    return texts;
  }

  public static boolean isWordPart(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  public static boolean hasWord(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isWordPart(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private int endOfLexeme(String text, int start) {
    char first = text.charAt(start);
    int end = start + 1;
    if (isWordPart(first)) {
      while (end < text.length() && isWordPart(text.charAt(end))) {
        end++;
      }
    } else if (this == CODE && OPERATORS.indexOf(first) >= 0) {
      while (end < text.length() && OPERATORS.indexOf(text.charAt(end)) >= 0) {
        end++;
      }
    } else if (this != PROSE && opensQuote(text, start)) {
      return endOfQuote(text, start);
    }
    return end;
  }

  private boolean opensQuote(String text, int at) {
    boolean apostrophe = this == QUOTING && at > 0 && isWordPart(text.charAt(at - 1));
    return text.charAt(at) == '"' || (text.charAt(at) == '\'' && !apostrophe);
  }

  /** A quote that its line does not close is a mark like any other. */
  private static int endOfQuote(String text, int start) {
    boolean escaped = false;
    for (int i = start + 1; i < text.length() && text.charAt(i) != '\n'; i++) {
      if (!escaped && text.charAt(i) == text.charAt(start)) {
        return i + 1;
      }
      escaped = !escaped && text.charAt(i) == '\\';
    }
    return start + 1;
  }
}
