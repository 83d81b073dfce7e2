package dev.linelore.blame.internal.syntax;

import dev.linelore.blame.internal.syntax.excerpt.Excerpt;
import dev.linelore.blame.internal.syntax.language.Language;
import dev.linelore.blame.internal.syntax.language.Section;
import dev.linelore.blame.internal.syntax.lexing.Lexer;
import dev.linelore.blame.internal.syntax.tokens.Token;
import dev.linelore.blame.internal.syntax.tokens.TokenizedFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decides whether a change of spacing within a line has meaning; if it can, without a parser. */
final class SpacingJudge {
  /** Lines are parsed so many at a time, since a formatter seldom respaces just one. */
  private static final int WINDOW = 32;

  private final SourceVersion before;
  private final SourceVersion after;
  private final Map<List<Integer>, Window> windows = new HashMap<>();

  private record Window(Excerpt excerpt, Optional<TokenizedFile> tokens) {}

  SpacingJudge(SourceVersion before, SourceVersion after) {
    this.before = before;
    this.after = after;
  }

  boolean matters(int beforeLine, int afterLine) {
    String older = before.lines().line(beforeLine).stripLeading();
    String newer = after.lines().line(afterLine).stripLeading();
    if (older.equals(newer) || isHarmless(older, newer, afterLine)) {
      return false;
    }
    Optional<List<String>> was = meaningOf(before, beforeLine);
    Optional<List<String>> is = meaningOf(after, afterLine);
    return (was.isPresent() && is.isPresent())
        ? !was.equals(is)
        : !Lexer.CODE.texts(older).equals(Lexer.CODE.texts(newer));
  }

  private boolean isHarmless(String older, String newer, int line) {
    Section section = after.sectionOf(line);
    Language language = section.language();
    boolean continued = line > 0 && after.lines().line(line - 1).endsWith("\\");
    boolean alike =
        older.strip().equals(newer.strip())
            || (!language.allSpacesMatter()
                && Lexer.CODE.texts(older).equals(Lexer.CODE.texts(newer))
                && sensitivePart(older, language).equals(sensitivePart(newer, language)));
    return alike && !continued && !after.outline(section).isInLongLiteral(line);
  }

  /** Returns a line from its first sensitive character on, but for what follows a last quote. */
  private static String sensitivePart(String line, Language language) {
    int first = -1;
    int end = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (language.spaceSensitive().indexOf(c) >= 0) {
        first = first < 0 ? i : first;
        end = c == '"' || c == '\'' ? i + 1 : line.length();
      }
    }
    return first < 0 ? "" : line.substring(first, end);
  }

  /** Returns a line's tokens, each with its parent's kind, unless they lie in a syntax error. */
  private Optional<List<String>> meaningOf(SourceVersion version, int fileLine) {
    Section section = version.sectionOf(fileLine);
    int start = fileLine - fileLine % WINDOW;
    Window window =
        windows.computeIfAbsent(
            List.of(version.equals(before) ? 0 : 1, section.start(), start),
            key -> {
              Excerpt excerpt = version.outline(section).around(start, start + WINDOW);
              return new Window(
                  excerpt,
                  version.read(
                      excerpt, section.language().withoutGrammar().orElse(section.language())));
            });
    int line = window.excerpt().lineOf(fileLine);
    List<String> meaning = new ArrayList<>();
    for (Token token : window.tokens().map(file -> file.code().on(line)).orElse(List.of())) {
      if (token.isDoubtful()) {
        return Optional.empty();
      }
      meaning.add(token.node().parent().kind() + (token.node().is("macro") ? "(" : ""));
      meaning.add(meaning.size() == 1 ? token.text().stripLeading() : token.text());
    }
    window
        .tokens()
        .ifPresent(file -> file.comments().on(line).forEach(word -> meaning.add(word.text())));
    return meaning.isEmpty() ? Optional.empty() : Optional.of(meaning);
  }
}
