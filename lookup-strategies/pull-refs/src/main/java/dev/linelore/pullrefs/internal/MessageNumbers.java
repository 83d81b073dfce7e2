package dev.linelore.pullrefs.internal;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads the numbers that a message says it closes or merges, which may be pull requests landed by
 * hand.
 */
final class ClosedNumbers {
  private static final int MOST = 20;
  private static final Pattern PHRASE =
      Pattern.compile(
          "(?i)\\b(?:(?:clos|fix|resolv|merg)(?:e[sd]?|ing)?|PR|pull request):? +(?:#|GH-|https?://[^/\\s]++/[^/\\s]++/[^/\\s]++/pull/)([1-9]\\d{0,8})\\b");

  private ClosedNumbers() {}

  static Set<Integer> in(String message) {
    return PHRASE
        .matcher(message)
        .results()
        .limit(MOST)
        .map(match -> Integer.valueOf(match.group(1)))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
