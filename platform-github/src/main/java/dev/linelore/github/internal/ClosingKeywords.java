package dev.linelore.github.internal;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Finds the issues that a description closes, such as {@code Fixes #7} or {@code closes a/b#3}. */
final class ClosingKeywords {
  private static final int MOST = 50;
  private static final String PROJECT = "[\\w-]+/(?!\\.+[/#])[\\w.-]+";

  /** Comments, in which templates give examples, and code. */
  private static final Pattern NOT_PROSE =
      Pattern.compile("(?s)<!--.*?(?:-->|\\z)|```.*?(?:```|\\z)|`[^`\\n]*`");

  private ClosingKeywords() {}

  static List<Reference> in(String description, String project, String webOrigin) {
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
                new Reference(
                    Objects.requireNonNullElse(
                        match.group(1), Objects.requireNonNullElse(match.group(2), project)),
                    Integer.parseInt(match.group(3))))
        .distinct()
        .limit(MOST)
        .toList();
  }

  /** An issue, by its project and number. */
  record Reference(String project, int number) {}
}
