package dev.linelore.blame.internal.syntax.lexing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * How a language writes its comments and literals, and ends its statements. Immutable.
 *
 * @param delimiters of those that start at one place, the first counts
 */
public record LexicalSyntax(List<Delimiters> delimiters, Set<Feature> features) {
  /** What a table of delimiters cannot say. */
  public enum Feature {
    /** Statements end in semicolons or braces, so that line ends mean nothing. */
    FREE_FORM,
    /** Blocks are in braces, so that other indentation only continues a statement. */
    BRACES,
    /** Brackets need not pair, and a quote after a letter is an apostrophe. */
    PROSE,
    /** A single quote encloses one character, or else is a mark. */
    CHARACTERS,
    /** A line comment starts only after a space. */
    SPACED_COMMENTS,
    /** Lines that start with {@code #} are a preprocessor's. */
    DIRECTIVES,
    /** {@code r#"…"#} and {@code R"x(…)x"}. */
    RAW_STRINGS,
    REGEXES,
    HEREDOCS,
    /** YAML's {@code |}, and the lines below it. */
    BLOCK_SCALARS,
    /** Words hold {@code -.#%@$&}, as in a style sheet. */
    LONG_WORDS
  }

  /** Text between two delimiters. One that closes with a line end leaves that outside. */
  public record Delimiters(
      String open, String close, boolean comment, boolean multiline, boolean escapes) {}

  public static LexicalSyntax of(Feature... features) {
    Set<Feature> set = EnumSet.noneOf(Feature.class);
    Collections.addAll(set, features);
    return new LexicalSyntax(List.of(), set);
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  public LexicalSyntax lineComment(String open) {
    return with(new Delimiters(open, "\n", true, false, false));
  }

  public LexicalSyntax blockComment(String open, String close) {
    return with(new Delimiters(open, close, true, true, false));
  }

  /** Adds the two kinds of comment that C has. */
  public LexicalSyntax slashComments() {
    return lineComment("//").blockComment("/*", "*/");
  }

  /** Adds a literal of any number of lines, in which a backslash escapes. */
  public LexicalSyntax longString(String quote) {
    return with(new Delimiters(quote, quote, false, true, true));
  }

  /** Adds a literal of any number of lines, in which nothing escapes. */
  public LexicalSyntax rawString(String open, String close) {
    return with(new Delimiters(open, close, false, true, false));
  }

  /** Adds single and double quotes that close on their line. */
  public LexicalSyntax quotes() {
    return with(new Delimiters("\"", "\"", false, false, true))
        .with(new Delimiters("'", "'", false, false, true));
  }

  private LexicalSyntax with(Delimiters pair) {
    var more = new ArrayList<>(delimiters);
    more.add(pair);
    return new LexicalSyntax(List.copyOf(more), features);
  }
}
