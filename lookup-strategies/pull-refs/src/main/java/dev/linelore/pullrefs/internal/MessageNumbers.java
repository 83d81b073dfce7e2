package dev.linelore.pullrefs.internal;

import dev.linelore.api.Commit;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the numbers in a message that mean a pull request only if its ref agrees. */
final class MessageNumbers {
  private static final int MOST = 20;
  private static final Pattern PHRASE =
      Pattern.compile(
          "(?i)\\b(?:(?:clos|fix|resolv|merg)(?:e[sd]?|ing)?|PR|pull request):? +(?:#|GH-|https?://[^/\\s]++/[^/\\s]++/[^/\\s]++/pull/)([1-9]\\d{0,8})\\b");

  private static final Pattern SUFFIX = Pattern.compile("\\(#([1-9]\\d{0,8})\\)$");

  private MessageNumbers() {}

  /** Returns the numbers that a message says it closes or merges, perhaps by hand. */
  static Set<Integer> closed(String message) {
    return PHRASE
        .matcher(message)
        .results()
        .limit(MOST)
        .map(match -> Integer.valueOf(match.group(1)))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Returns the number of a subject that ends in {@code (#N)}. */
  static Optional<Integer> suffix(Commit commit) {
    return commit.subject().endsWith(")")
        ? SUFFIX
            .matcher(commit.subject())
            .results()
            .findFirst()
            .map(match -> Integer.valueOf(match.group(1)))
        : Optional.empty();
  }

  static String withoutSuffix(Commit commit, int number) {
    return commit.subject().replace(" (#" + number + ")", "");
  }
}
