package dev.linelore.ancestry.internal.message;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A user's regular expression, which gets a second for each text, however it backtracks. */
final class BoundedPattern {
  private static final Duration ALLOWED = Duration.ofSeconds(1);
  private static final int READS_BETWEEN_CHECKS = 1 << 14;

  private final Pattern pattern;
  private final String name;

  private BoundedPattern(Pattern pattern, String name) {
    this.pattern = pattern;
    this.name = name;
  }

  /**
   * Compiles a pattern in which {@code ^} and {@code $} match at each line.
   *
   * @param name what errors call it
   * @throws PatternSyntaxException if it is malformed
   */
  static BoundedPattern compile(String regex, String name) {
    return new BoundedPattern(Pattern.compile(regex, Pattern.MULTILINE), name);
  }

  int groupCount() {
    return pattern.matcher("").groupCount();
  }

  /**
   * Returns the first match in the text.
   *
   * @throws LineLoreException if that takes too long
   */
  Optional<MatchResult> find(String text) {
    Matcher matcher = pattern.matcher(new TimedText(text, System.nanoTime() + ALLOWED.toNanos()));
    try {
      return matcher.find() ? Optional.of(matcher) : Optional.empty();
    } catch (StackOverflowError tooDeep) {
      throw tooCostly();
    }
  }

  private LineLoreException tooCostly() {
    return new LineLoreException(
        ErrorCode.LIMIT_EXCEEDED,
        name + " takes too long to match",
        "simplify it: avoid repetitions inside repetitions");
  }

  private final class TimedText implements CharSequence {
    private final String text;
    private final long deadline;
    private int reads;

    TimedText(String text, long deadline) {
      this.text = text;
      this.deadline = deadline;
    }

    @Override
    public char charAt(int index) {
      if (++reads % READS_BETWEEN_CHECKS == 0 && System.nanoTime() - deadline > 0) {
        throw tooCostly();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
