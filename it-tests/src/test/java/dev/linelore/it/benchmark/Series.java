package dev.linelore.it.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Timings of the same work, which print as one row. */
final class Series {
  private final String name;
  private final List<Double> seconds = new ArrayList<>();
  private long peakKilobytes;

  Series(String name) {
    this.name = name;
  }

  Series add(Timing timing) {
    seconds.add(timing.seconds());
    peakKilobytes = Math.max(peakKilobytes, timing.peakKilobytes());
    return this;
  }

  double median() {
    List<Double> sorted = seconds.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  double slowest() {
    return Collections.max(seconds);
  }

  static void print(Series... rows) {
    for (Series row : rows) {
      System.out.printf(
          Locale.ROOT,
          "  %-44s %10.1f ms median %10.1f ms slowest of %-4d %s%n",
          row.name,
          row.median() * 1000,
          row.slowest() * 1000,
          row.seconds.size(),
          row.peakKilobytes == 0 ? "" : row.peakKilobytes / 1024 + " MB peak");
    }
  }

  static void printRatio(String name, double ratio) {
    System.out.printf(Locale.ROOT, "  %-44s %10.2f times%n", name, ratio);
  }
}
