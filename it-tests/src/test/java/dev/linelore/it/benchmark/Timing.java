package dev.linelore.it.benchmark;

/** What some work took, and printed. A peak of 0 is unknown. */
record Timing(double seconds, long peakKilobytes, String output) {
  static final Timing NOTHING = new Timing(0, 0, "");

  static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }

  /** Returns how much longer this work took than another. */
  Timing minus(Timing other) {
    return new Timing(seconds - other.seconds, 0, output);
  }

  /** Returns the timing of this work followed by another. */
  Timing then(Timing next) {
    return new Timing(
        seconds + next.seconds, Math.max(peakKilobytes, next.peakKilobytes), next.output);
  }
}
