package dev.linelore.blame.internal.syntax;

import dev.linelore.api.Confidence;
import dev.linelore.blame.internal.syntax.CosmeticJudge.Match;
import dev.linelore.blame.internal.syntax.alignment.RegroupedImports;
import dev.linelore.blame.internal.syntax.alignment.TokenAlignment;
import dev.linelore.blame.internal.syntax.alignment.TokenAlignment.Origin;
import dev.linelore.blame.internal.syntax.excerpt.Excerpt;
import dev.linelore.blame.internal.syntax.language.Language;
import dev.linelore.blame.internal.syntax.language.Locals;
import dev.linelore.blame.internal.syntax.tokens.Token;
import dev.linelore.blame.internal.syntax.tokens.TokenizedFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The two versions of one changed region. Where line ends mean nothing, tokens alone decide if they
 * are all the same, or if the parser met a syntax error. Otherwise the trees do. For one thread.
 */
final class ExcerptComparison {
  private final Excerpt before;
  private final Excerpt after;
  private final Optional<Reading> tokens;
  private final Supplier<Optional<Reading>> parse;
  private Optional<Reading> trees = Optional.empty();
  private boolean parsed;

  private record Reading(
      TokenizedFile before,
      TokenizedFile after,
      TokenAlignment alignment,
      RegroupedImports imports) {
    boolean holdsError() {
      return before.root().holdsError() || after.root().holdsError();
    }
  }

  ExcerptComparison(
      SourceVersion older,
      Excerpt before,
      SourceVersion newer,
      Excerpt after,
      Language language,
      boolean wholeFunctions) {
    this.before = before;
    this.after = after;
    Function<Language, Optional<Reading>> read =
        rules ->
            older
                .read(before, rules)
                .flatMap(
                    was ->
                        newer
                            .read(after, rules)
                            .map(
                                is ->
                                    new Reading(
                                        was,
                                        is,
                                        new TokenAlignment(was, is, rules, wholeFunctions),
                                        new RegroupedImports(
                                            rules.importedNames(was.root()),
                                            rules.importedNames(is.root())))));
    this.tokens = wholeFunctions ? Optional.empty() : language.withoutGrammar().flatMap(read);
    this.parse = () -> read.apply(language);
  }

  Optional<Match> sourceOf(int fileLine) {
    int line = after.lineOf(fileLine);
    Optional<Origin> byTokens = tokens.flatMap(reading -> reading.alignment().originOf(line));
    if (byTokens.isPresent() && tokens.orElseThrow().alignment().hasSameCode()) {
      return byTokens.map(this::describe);
    }
    return trees()
        .flatMap(
            reading ->
                reading
                    .alignment()
                    .originOf(line)
                    .or(() -> importsOn(line, reading))
                    .or(() -> reading.holdsError() ? byTokens : Optional.empty()))
        .map(this::describe);
  }

  /** Returns whether the parser met an error that tokens alone could not get round. */
  boolean needsMoreContext() {
    return tokens.isEmpty() && trees.filter(Reading::holdsError).isPresent();
  }

  /**
   * Returns where the outermost function starts, if a line has a variable with one of some names.
   */
  Optional<Integer> functionWithVariable(int fileLine, Predicate<String> names, Locals locals) {
    return trees().stream()
        .flatMap(reading -> reading.after().code().on(after.lineOf(fileLine)).stream())
        .filter(token -> names.test(token.text()) && locals.isVariable(token.node()))
        .flatMap(token -> locals.functionOf(token.node()).stream())
        .map(function -> after.fileLineOf(after.source().lineAt(function.start())))
        .findFirst();
  }

  private static Optional<Origin> importsOn(int line, Reading reading) {
    return reading
        .imports()
        .oldLinesOf(line)
        .filter(
            lines ->
                commentsOn(reading.after(), List.of(line))
                    .equals(commentsOn(reading.before(), lines)))
        .map(lines -> new Origin(lines, false));
  }

  private static List<String> commentsOn(TokenizedFile file, List<Integer> lines) {
    return lines.stream()
        .flatMap(line -> file.comments().on(line).stream())
        .map(Token::text)
        .toList();
  }

  private Optional<Reading> trees() {
    if (!parsed) {
      parsed = true;
      trees = parse.get();
    }
    return trees;
  }

  private Match describe(Origin origin) {
    var lines = new ArrayList<>(origin.lines());
    lines.replaceAll(before::fileLineOf);
    return origin.renamed()
        ? new Match(lines, Confidence.STRUCTURAL, "renamed a local")
        : new Match(lines, Confidence.EXACT, "formatting only");
  }
}
