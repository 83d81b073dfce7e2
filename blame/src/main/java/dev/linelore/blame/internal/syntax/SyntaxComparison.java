package dev.linelore.blame.internal.syntax;

import dev.linelore.api.Confidence;
import dev.linelore.blame.internal.syntax.CosmeticJudge.Comparison;
import dev.linelore.blame.internal.syntax.CosmeticJudge.Match;
import dev.linelore.blame.internal.syntax.alignment.AbridgedVersions;
import dev.linelore.blame.internal.syntax.alignment.AbridgedVersions.Side;
import dev.linelore.blame.internal.syntax.alignment.TokenAlignment;
import dev.linelore.blame.internal.syntax.alignment.TokenAlignment.Origin;
import dev.linelore.blame.internal.syntax.language.Language;
import dev.linelore.blame.internal.syntax.language.Languages;
import dev.linelore.blame.internal.syntax.parsing.Lexer;
import dev.linelore.blame.internal.syntax.parsing.Parsers;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import dev.linelore.blame.internal.syntax.tokens.Token;
import dev.linelore.blame.internal.syntax.tokens.TokenizedFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Two versions of a file, each parsed at most once, and only if the screens leave a doubt. */
final class SyntaxComparison implements Comparison {
  /** Anything longer is generated, and its tokens would fill the heap. */
  private static final int MOST_CHARACTERS = 2_000_000;

  private final Parsers parsers;
  private final String path;
  private final SourceText before;
  private final SourceText after;
  private final @Nullable Language language;

  private @Nullable NewWordFilter wordScreen;
  private @Nullable SpacingFilter spacingScreen;
  private @Nullable Readings readings;
  private @Nullable TokenAlignment alignment;
  private boolean triedReading;

  private record Readings(TokenizedFile before, TokenizedFile after) {}

  SyntaxComparison(Parsers parsers, String path, SourceText before, SourceText after) {
    this.parsers = parsers;
    this.path = path;
    this.before = before;
    this.after = after;
    this.language = Languages.of(path).orElse(null);
  }

  @Override
  public Optional<Match> cosmeticSource(int afterLine) {
    if (language == null && Languages.isLineOriented(path, after)) {
      return Optional.empty();
    }
    if (wordScreen == null) {
      wordScreen = new NewWordFilter(before, after);
    }
    if (!wordScreen.mayBeCosmetic(afterLine)) {
      return Optional.empty();
    }
    return readings().flatMap(both -> alignmentOf(both).originOf(afterLine)).map(this::describe);
  }

  private Match describe(Origin origin) {
    if (origin.renamed()) {
      return new Match(origin.lines(), Confidence.STRUCTURAL, "renamed a local");
    }
    return new Match(
        origin.lines(), Confidence.EXACT, language == null ? "whitespace only" : "formatting only");
  }

  @Override
  public boolean whitespaceMatters(int beforeLine, int afterLine) {
    String older = before.line(beforeLine).stripLeading();
    String newer = after.line(afterLine).stripLeading();
    if (older.equals(newer)) {
      return false;
    }
    if (language == null) {
      return !quotedParts(older).equals(quotedParts(newer));
    }
    if (spacingScreen == null) {
      spacingScreen = new SpacingFilter(after, language);
    }
    if (spacingScreen.isHarmless(older, afterLine)) {
      return false;
    }
    Optional<List<String>> was = readings().flatMap(both -> meaningOf(both.before(), beforeLine));
    Optional<List<String>> is = readings().flatMap(both -> meaningOf(both.after(), afterLine));
    return (was.isPresent() && is.isPresent())
        ? !was.equals(is)
        : !Lexer.CODE.texts(older).equals(Lexer.CODE.texts(newer));
  }

  private static List<String> quotedParts(String line) {
    List<String> parts = Lexer.QUOTING.texts(line);
    parts.removeIf(part -> part.charAt(0) != '"' && part.charAt(0) != '\'');
    return parts;
  }

  /**
   * Returns a line's tokens, each with its parent's kind, unless the parser cannot vouch for them.
   */
  private static Optional<List<String>> meaningOf(TokenizedFile reading, int line) {
    List<String> meaning = new ArrayList<>();
    for (Token token : reading.code().on(line)) {
      if (token.isDoubtful()) {
        return Optional.empty();
      }
      meaning.add(token.node().parent().kind());
      meaning.add(meaning.size() == 1 ? token.text().stripLeading() : token.text());
    }
    reading.comments().on(line).forEach(word -> meaning.add(word.text()));
    return meaning.isEmpty() ? Optional.empty() : Optional.of(meaning);
  }

  private TokenAlignment alignmentOf(Readings both) {
    if (alignment == null) {
      alignment = new TokenAlignment(both.before(), both.after(), language);
    }
    return alignment;
  }

  private Optional<Readings> readings() {
    if (!triedReading
        && Math.max(before.text().length(), after.text().length()) <= MOST_CHARACTERS) {
      triedReading = true;
      readings =
          language == null
              ? new Readings(TokenizedFile.ofPlainText(before), TokenizedFile.ofPlainText(after))
              : parse(language).orElse(null);
    }
    return Optional.ofNullable(readings);
  }

  /** Parses again whenever a tree shows that too much was left out, which seldom happens twice. */
  private Optional<Readings> parse(Language known) {
    for (AbridgedVersions plan = AbridgedVersions.of(before, after, known); ; ) {
      Side newer = plan.after();
      SyntaxNode newRoot = parse(newer, known);
      if (newRoot == null) {
        return Optional.empty();
      }
      AbridgedVersions checked = plan.checkedAfter(newRoot);
      if (checked.equals(plan)) {
        Side older = plan.before();
        SyntaxNode oldRoot = parse(older, known);
        if (oldRoot == null) {
          return Optional.empty();
        }
        checked = plan.checkedBefore(oldRoot);
        if (checked.equals(plan)) {
          return Optional.of(
              new Readings(
                  TokenizedFile.of(oldRoot, known, older.nodeFilter()),
                  TokenizedFile.of(newRoot, known, newer.nodeFilter())));
        }
      }
      plan = checked;
    }
  }

  private @Nullable SyntaxNode parse(Side side, Language known) {
    return parsers.parse(known.grammar(), side.source(), side.nodeFilter()).orElse(null);
  }
}
