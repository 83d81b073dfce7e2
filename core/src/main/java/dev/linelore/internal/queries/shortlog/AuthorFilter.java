package dev.linelore.internal.queries.shortlog;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Person;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Git's {@code --author}: basic regular expressions, against the author as recorded. */
final class AuthorFilter {
  /** These are operators after a backslash and plain without one: the reverse of Java. */
  private static final String REVERSED = "|(){}+?";

  private final List<Pattern> patterns;

  AuthorFilter(List<String> expressions) {
    this.patterns = expressions.stream().map(AuthorFilter::compile).toList();
  }

  boolean accepts(Person author) {
    return patterns.isEmpty()
        || patterns.stream()
            .anyMatch(pattern -> pattern.matcher(GroupNames.withAddress(author)).find());
  }

  private static Pattern compile(String basic) {
    var java = new StringBuilder();
    for (int i = 0; i < basic.length(); i++) {
      boolean escaped = basic.charAt(i) == '\\' && i + 1 < basic.length();
      char c = basic.charAt(escaped ? ++i : i);
      if (escaped && (c == '<' || c == '>')) {
        java.append("\\b");
      } else {
        boolean reversed = REVERSED.indexOf(c) >= 0 || (c == '*' && i == 0);
        java.append(escaped == reversed ? "" : "\\").append(c);
      }
    }
    try {
      return Pattern.compile(
          java.toString().replaceAll("\\[:([a-z]+):]", "\\\\p{$1}"),
          Pattern.UNICODE_CHARACTER_CLASS);
    } catch (PatternSyntaxException e) {
      throw new LineLoreException(
          ErrorCode.INVALID_OPTION,
          "'" + basic + "' is not a pattern for an author: " + e.getDescription(),
          "put a backslash before a [ that is part of the name",
          e);
    }
  }
}
