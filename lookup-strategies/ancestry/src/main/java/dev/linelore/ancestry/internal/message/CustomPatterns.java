package dev.linelore.ancestry.internal.message;

import dev.linelore.api.Commit;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.spi.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;

/** The user's own conventions, from {@code linelore.pattern}. */
final class CustomPatterns {
  private static final String KEY = "linelore.pattern";

  private final List<BoundedPattern> patterns = new ArrayList<>();

  CustomPatterns(Settings settings) {
    for (String regex : settings.all(KEY)) {
      if (regex.isEmpty()) {
        patterns.clear();
      } else {
        patterns.add(compile(regex));
      }
    }
  }

  /** Returns the number that the first matching pattern finds. */
  Optional<Integer> numberIn(Commit commit) {
    for (BoundedPattern pattern : patterns) {
      Optional<Integer> number =
          pattern
              .find(commit.message())
              .map(match -> match.group(1))
              .flatMap(CustomPatterns::parse);
      if (number.isPresent()) {
        return number;
      }
    }
    return Optional.empty();
  }

  private static Optional<Integer> parse(String digits) {
    try {
      return Optional.of(Integer.parseInt(digits)).filter(number -> number > 0);
    } catch (NumberFormatException notNumber) {
      return Optional.empty();
    }
  }

  private static BoundedPattern compile(String regex) {
    String name = KEY + " '" + regex + "'";
    String hint = "set a regex whose first group is the number, such as 'Review-Id: R(\\d+)'";
    try {
      BoundedPattern pattern = BoundedPattern.compile(regex, name);
      if (pattern.groupCount() == 0) {
        throw new LineLoreException(ErrorCode.INVALID_OPTION, name + " has no group", hint);
      }
      return pattern;
    } catch (PatternSyntaxException e) {
      throw new LineLoreException(
          ErrorCode.INVALID_OPTION, name + " is not a regex: " + e.getDescription(), hint, e);
    }
  }
}
