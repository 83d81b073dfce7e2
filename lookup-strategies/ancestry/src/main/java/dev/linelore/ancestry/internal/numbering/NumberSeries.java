package dev.linelore.ancestry.internal.numbering;

import java.time.Duration;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * Splits a branch's line into stretches whose numbers belong to one series.
 *
 * <p>A project's numbers rise slowly along its line, and the series at the tip is ours. Going back
 * from there, a jump to far higher numbers enters another project's series: the past of a fork, or
 * commits replayed from elsewhere. A jump back to where ours left off returns to ours. A drop to
 * far lower numbers is our own sparse past, unless ours return before it.
 *
 * <p>Messages are read only at sample positions, which depend on the tip alone, and a jump between
 * two samples is located by bisection. So a long history costs a few hundred reads.
 */
final class NumberSeries {
  /** Numbers this close are of one series, whatever their ratio. */
  private static final int SLACK = 30;

  private static final int NEAR_RATIO = 2;
  private static final int JUMP_RATIO = 3;
  private static final int FAR_RATIO = 8;

  /** Fewer numbers after a jump may just be old pull requests that were merged late. */
  private static final int FEWEST_IN_SERIES = 3;

  /** Up to this number, a project's numbers may treble between two releases. */
  private static final int YOUNG_PROJECT = 100;

  private static final int LEAST_STRIDE = 32;
  private static final int STRIDE_GROWTH = 64;
  private static final int READS_PER_SAMPLE = 12;

  /** Within this many commits of a jump, a fork may mix its own numbers with copied ones. */
  private static final int MIXED_COMMITS = 200;

  /**
   * Our series resumes soon after a replay. Years earlier, like numbers are the upstream's first.
   */
  private static final Duration LONGEST_PAUSE = Duration.ofDays(180);

  private enum Kind {
    OURS,
    HIGHER,
    LOWER
  }

  /**
   * What is known at a position.
   *
   * @param level the numbers there
   * @param start where the stretch begins, on the tip's side
   * @param ourLevel the numbers where our series left off, if the stretch is not ours
   */
  private record Sample(int position, int level, Kind kind, int start, int ourLevel) {
    Sample at(int newPosition, int newLevel) {
      return new Sample(newPosition, newLevel, kind, start, ourLevel);
    }
  }

  private final LineNumbers numbers;
  private final NavigableMap<Integer, Sample> samples = new TreeMap<>();

  NumberSeries(LineNumbers numbers) {
    this.numbers = numbers;
    samples.put(0, new Sample(0, LineNumbers.median(numbers.from(0)), Kind.OURS, 0, 0));
  }

  LineNumbers numbers() {
    return numbers;
  }

  /** Returns whether our numbers start again, far lower, after a position. */
  boolean restartsAfter(int position) {
    return at(position).kind() == Kind.HIGHER;
  }

  /** As {@link #restartsAfter}, unless the commit there has a number that continues ours. */
  boolean isInherited(int position, int number) {
    Sample here = at(position);
    boolean continuesOurs =
        here.ourLevel() > SLACK
            && position - here.start() < MIXED_COMMITS
            && !exceeds(number, here.ourLevel(), NEAR_RATIO)
            && exceeds(here.level(), number, JUMP_RATIO);
    return here.kind() == Kind.HIGHER && !continuesOurs;
  }

  /** Returns whether the line began as another project's. It reads samples of all of it. */
  boolean hasRestart() {
    int position = 0;
    while (numbers.has(position + 1)) {
      position++;
    }
    int sampled = sampleBefore(position).position();
    while (position > sampled && numbers.at(position).isEmpty()) {
      position--;
    }
    return restartsAfter(position);
  }

  /** Returns whether a number on the line is higher than any that we can have given by then. */
  boolean isTooHigh(int position, int number) {
    int ours = ourLevel(position);
    return ours > 0
        && exceeds(number, ours, JUMP_RATIO)
        && numbers.after(position).size() >= FEWEST_IN_SERIES;
  }

  /**
   * As {@link #isTooHigh}, for a number that the merge at a position brought in. A release may hold
   * numbers far above those before it, so it is held against the numbers that follow, or while
   * those are few, against the merge's own.
   */
  boolean isTooHighInside(int position, int number) {
    int ours = ourLevel(position);
    if (ours == 0 || !exceeds(number, ours, JUMP_RATIO)) {
      return false;
    }
    List<Integer> later = numbers.after(position);
    return later.size() >= FEWEST_IN_SERIES
        ? exceeds(number, LineNumbers.median(later), JUMP_RATIO)
        : numbers
            .at(position)
            .filter(own -> own > YOUNG_PROJECT && exceeds(number, own, JUMP_RATIO))
            .isPresent();
  }

  /** Returns whether a number is one of a run of far lower ones, with ours on both sides. */
  boolean isInLowRun(int position, int number) {
    Sample here = at(position);
    if (here.kind() != Kind.LOWER || !exceeds(here.ourLevel(), number, FAR_RATIO)) {
      return false;
    }
    for (int older = position;
        here.kind() == Kind.LOWER && numbers.has(older);
        older = next(older)) {
      here = at(next(older));
    }
    return here.kind() == Kind.OURS;
  }

  private int ourLevel(int position) {
    Sample here = at(position);
    return here.kind() == Kind.OURS
        ? Math.max(here.level(), sampleBefore(position).level())
        : here.ourLevel();
  }

  private Sample at(int position) {
    return advance(sampleBefore(position), position, Integer.MAX_VALUE);
  }

  private Sample sampleBefore(int position) {
    while (next(samples.lastKey()) < position) {
      int next = next(samples.lastKey());
      samples.put(next, advance(samples.lastEntry().getValue(), next, READS_PER_SAMPLE));
    }
    return samples.floorEntry(Math.max(0, position - 1)).getValue();
  }

  private static int next(int position) {
    return position + LEAST_STRIDE + position / STRIDE_GROWTH;
  }

  private Sample advance(Sample last, int position, int reads) {
    int level = numbers.firstFrom(position, Math.min(reads, MIXED_COMMITS)).orElse(0);
    if (level != 0 && !isNear(level, last.level())) {
      level = LineNumbers.median(numbers.from(position));
    }
    if (level == 0) {
      return last;
    }
    if (last.level() == 0 || isNear(level, last.level())) {
      return last.at(position, level);
    }
    int jump = jumpBetween(last, position, level);
    return jump > position ? last : acrossJump(last, jump, position, level);
  }

  private Sample acrossJump(Sample last, int jump, int position, int level) {
    List<Integer> after = numbers.after(jump);
    int newer = LineNumbers.median(after);
    int older = LineNumbers.median(numbers.from(jump));
    int ourLevel = last.kind() == Kind.OURS ? newer : last.ourLevel();
    if (last.kind() != Kind.OURS && ourLevel > SLACK && isNear(level, ourLevel)) {
      boolean sudden =
          last.kind() == Kind.LOWER
              || (exceeds(last.level(), level, JUMP_RATIO)
                  && numbers.timeBetween(jump, last.start() - 1).compareTo(LONGEST_PAUSE) < 0);
      return sudden ? new Sample(position, level, Kind.OURS, jump, 0) : last.at(position, level);
    }
    if (last.kind() != Kind.HIGHER
        && after.size() >= FEWEST_IN_SERIES
        && exceeds(older, newer, FAR_RATIO)) {
      return new Sample(position, level, Kind.HIGHER, jump, ourLevel);
    }
    if (last.kind() == Kind.OURS && exceeds(newer, older, JUMP_RATIO)) {
      return new Sample(position, level, Kind.LOWER, jump, ourLevel);
    }
    return last.at(position, level);
  }

  /** Returns the first position whose number is of the level that was found at a later sample. */
  private int jumpBetween(Sample last, int position, int level) {
    IntPredicate isBeyond =
        number ->
            level > last.level()
                ? !exceeds(level, number, NEAR_RATIO)
                : !exceeds(number, level, NEAR_RATIO);
    int low = last.position();
    for (int high = position; low < high; ) {
      int middle = (low + high) >>> 1;
      if (isBeyond.test(LineNumbers.median(numbers.from(middle)))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    // A median turns a few numbers before the jump.
    while (numbers.has(low) && numbers.at(low).filter(isBeyond::test).isEmpty()) {
      low++;
    }
    return low;
  }

  private static boolean isNear(int one, int other) {
    return !exceeds(one, other, NEAR_RATIO) && !exceeds(other, one, NEAR_RATIO);
  }

  private static boolean exceeds(int high, int low, int ratio) {
    return high > (long) low * ratio && high - low > SLACK;
  }
}
