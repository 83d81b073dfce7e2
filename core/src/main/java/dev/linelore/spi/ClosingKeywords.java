package dev.linelore.spi;

import dev.linelore.api.Issue;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Finds the issues that a description closes, such as {@code Fixes #7} or {@code closes a/b#3}. */
public final class ClosingKeywords {
  private static final int MOST = 50;
  private static final String PROJECT = "[\\w-]+/(?!\\.+[/#])[\\w.-]+";

  /** Comments, in which templates give examples, and code. */
  private static final Pattern NOT_PROSE =
      Pattern.compile("(?s)<!--.*?(?:-->|\\z)|```.*?(?:```|\\z)|`[^`\\n]*`");

  private ClosingKeywords() {}

  /**
   * Returns the issues as a description names them, each with only its number and its project.
   *
   * @param project the project of a bare number
   * @param webOrigin what the links to this forge's issues start with
   */
  public static List<Issue> in(String description, String project, String webOrigin) {
    String reference =
        "(?:("
            + PROJECT
            + ")?#|GH-|"
            + Pattern.quote(webOrigin)
            + "/("
            + PROJECT
            + ")/issues/)(\\d{1,9})\\b";
    return Pattern.compile("(?i)\\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):?[ \\t]+" + reference)
        .matcher(NOT_PROSE.matcher(description).replaceAll("\n"))
        .results()
        .map(
            match ->
                Issue.numbered(Integer.parseInt(match.group(3)))
                    .project(
                        Objects.requireNonNullElse(
                            match.group(1), Objects.requireNonNullElse(match.group(2), project)))
                    .build())
        .distinct()
        .limit(MOST)
        .toList();
  }
}
