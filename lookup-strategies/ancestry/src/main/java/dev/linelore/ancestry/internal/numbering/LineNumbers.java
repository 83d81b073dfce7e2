package dev.linelore.ancestry.internal.numbering;

import dev.linelore.ancestry.internal.graph.FirstParents;
import dev.linelore.ancestry.internal.message.Mention;
import dev.linelore.ancestry.internal.message.MessageReader;
import dev.linelore.api.CommitId;
import dev.linelore.spi.History;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The pull request numbers in the messages of a branch's own line, each read once. */
final class LineNumbers {
  /** Medians are taken of this many numbers, so that a few old pull requests do not move them. */
  private static final int WINDOW = 7;

  /** The most commits that are read to fill a window. */
  private static final int REACH = 400;

  private final FirstParents line;
  private final History history;
  private final MessageReader reader;
  private final Map<CommitId, Optional<Integer>> numbers = new HashMap<>();

  LineNumbers(FirstParents line, History history, MessageReader reader) {
    this.line = line;
    this.history = history;
    this.reader = reader;
  }

  boolean has(int position) {
    return position >= 0 && line.at(position).isPresent();
  }

  Optional<Integer> at(int position) {
    return line.at(position).flatMap(id -> numbers.computeIfAbsent(id, this::read));
  }

  /** Returns the first number among some commits, from a position towards the root. */
  Optional<Integer> firstFrom(int position, int commits) {
    return collect(position, 1, 1, commits).stream().findFirst();
  }

  /** Returns a few different numbers from a position towards the root, nearest first. */
  List<Integer> from(int position) {
    return collect(position, 1, WINDOW, REACH);
  }

  /** Returns a few different numbers that came after a position, nearest first. */
  List<Integer> after(int position) {
    return collect(position - 1, -1, WINDOW, REACH);
  }

  Duration timeBetween(int older, int newer) {
    return Duration.ofSeconds(timeAt(Math.max(0, newer)) - timeAt(older));
  }

  private long timeAt(int position) {
    return line.at(position).flatMap(history::lineage).map(History.Lineage::commitTime).orElse(0L);
  }

  /** Returns the median, or 0 of no numbers. */
  static int median(List<Integer> window) {
    var sorted = new ArrayList<>(window);
    Collections.sort(sorted);
    return sorted.isEmpty() ? 0 : sorted.get(sorted.size() / 2);
  }

  private List<Integer> collect(int start, int direction, int wanted, int commits) {
    var found = new LinkedHashSet<Integer>();
    for (int i = 0; i < commits && found.size() < wanted && has(start + i * direction); i++) {
      at(start + i * direction).ifPresent(found::add);
    }
    return List.copyOf(found);
  }

  private Optional<Integer> read(CommitId id) {
    return history
        .commit(id)
        .flatMap(commit -> reader.read(commit, 1).landed())
        .map(Mention::number);
  }
}
