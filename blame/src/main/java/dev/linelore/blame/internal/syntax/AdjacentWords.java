package dev.linelore.blame.internal.syntax;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Knows which words of some old lines a reformatting could put side by side: those of one line, and
 * any word after one that ended a line or stood before a comment.
 */
final class AdjacentWords {
  private final Map<String, BitSet> lines = new HashMap<>();
  private final Set<String> ends = new HashSet<>();

  /** Takes the words of a stretch that ends with its line, or where a comment may start. */
  void add(int line, List<String> words) {
    for (String word : words) {
      lines.computeIfAbsent(word, first -> new BitSet()).set(line);
    }
    if (!words.isEmpty()) {
      ends.add(words.get(words.size() - 1));
    }
  }

  boolean has(String word) {
    return lines.containsKey(word);
  }

  boolean couldMeet(String word, String next) {
    BitSet one = lines.get(word);
    BitSet other = lines.get(next);
    return ends.contains(word) || (one != null && other != null && one.intersects(other));
  }
}
