package dev.linelore.blame.internal.tracking.match;

import static java.util.Objects.requireNonNull;

import dev.linelore.blame.internal.git.objects.content.FileText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Finds, among some stretches of lines, the one that is most like other lines, whatever their
 * layout. It goes by pairs of neighbouring words.
 *
 * @param <S> what names a file
 */
public final class WordIndex<S> {
  /** A pair of words that is more common than this points nowhere. */
  private static final int MOST_OCCURRENCES = 8;

  private static final int FEWEST_PAIRS = 3;

  /** The share of the letters sought that a stretch must have. */
  private static final double LEAST_SHARE = 0.6;

  /** Lines of a file, up to the line after the last. */
  public record Stretch<S>(S source, FileText text, int start, int end) {}

  private record Word(int hash, int length, int line) {}

  private final List<Stretch<S>> stretches = new ArrayList<>();

  /** For each pair, its stretch in the upper half of a number and its line in the lower. */
  private final Map<Long, List<Long>> places = new HashMap<>();

  public void add(Stretch<S> stretch) {
    List<Word> words = wordsOf(stretch.text(), stretch.start(), stretch.end());
    for (int i = 1; i < words.size(); i++) {
      List<Long> known = places.computeIfAbsent(pair(words, i), key -> new ArrayList<>(1));
      if (known.size() <= MOST_OCCURRENCES) {
        known.add((long) stretches.size() << Integer.SIZE | words.get(i).line());
      }
    }
    stretches.add(stretch);
  }

  /** Returns the part of a stretch that has most of the words of some lines, if any has. */
  public Optional<Stretch<S>> like(FileText text, int start, int end) {
    if (places.isEmpty()) {
      return Optional.empty();
    }
    List<Word> words = wordsOf(text, start, end);
    var votes = new TreeMap<Long, Double>();
    int pairs = 0;
    for (int i = 1; i < words.size(); i++) {
      List<Long> known = places.getOrDefault(pair(words, i), List.of());
      if (!known.isEmpty() && known.size() <= MOST_OCCURRENCES) {
        known.forEach(place -> votes.merge(place, 1.0 / known.size(), Double::sum));
        pairs++;
      }
    }
    return pairs < FEWEST_PAIRS
        ? Optional.empty()
        : Optional.of(densest(votes, 2 * (end - start) + 4))
            .filter(found -> share(words, found) >= LEAST_SHARE);
  }

  private Stretch<S> densest(NavigableMap<Long, Double> votes, int lines) {
    long first = 0;
    double most = 0;
    double inWindow = 0;
    long counted = -1;
    for (Map.Entry<Long, Double> vote : votes.entrySet()) {
      for (double entering : votes.subMap(counted, false, vote.getKey() + lines, true).values()) {
        inWindow += entering;
      }
      counted = vote.getKey() + lines;
      if (inWindow > most + 1e-9) {
        most = inWindow;
        first = vote.getKey();
      }
      inWindow -= vote.getValue();
    }
    Stretch<S> whole = stretches.get((int) (first >> Integer.SIZE));
    int end = requireNonNull(votes.floorKey(first + lines)).intValue() + 1;
    while (end < whole.end()
        && whole.text().weight(end) <= "end".length()
        && whole.text().indent(end) >= 0) {
      end++;
    }
    int start = (int) first;
    return new Stretch<>(
        whole.source(),
        whole.text(),
        start > whole.start() && wordsOf(whole.text(), start - 1, start).size() == 1
            ? start - 1
            : start,
        end);
  }

  /** Returns the share of one stretch's letters whose words another has too. */
  public static double shareOf(Stretch<?> one, Stretch<?> other) {
    return other.start() == other.end()
        ? 0
        : share(wordsOf(one.text(), one.start(), one.end()), other);
  }

  private static double share(List<Word> sought, Stretch<?> stretch) {
    var available = new HashMap<Integer, Integer>();
    wordsOf(stretch.text(), stretch.start(), stretch.end())
        .forEach(word -> available.merge(word.hash(), 1, Integer::sum));
    int all = 0;
    int found = 0;
    for (Word word : sought) {
      all += word.length();
      found += available.merge(word.hash(), -1, Integer::sum) >= 0 ? word.length() : 0;
    }
    return (double) found / Math.max(1, all);
  }

  private static long pair(List<Word> words, int second) {
    return words.get(second - 1).hash() * 0x9E3779B97F4A7C15L + words.get(second).hash();
  }

  private static List<Word> wordsOf(FileText text, int start, int end) {
    List<Word> words = new ArrayList<>();
    byte[] bytes = text.bytes();
    int[] starts = text.lineStarts();
    for (int line = start; line < end; line++) {
      int hash = 0;
      int length = 0;
      for (int at = starts[line]; at <= starts[line + 1]; at++) {
        int next = at < starts[line + 1] ? bytes[at] : ' ';
        if (next < 0
            || next == '_'
            || ((next | 0x20) >= 'a' && (next | 0x20) <= 'z')
            || (next >= '0' && next <= '9')) {
          hash = 31 * hash + next;
          length++;
        } else if (length > 0) {
          words.add(new Word(hash, length, line));
          hash = 0;
          length = 0;
        }
      }
    }
    return words;
  }
}
