package dev.linelore.it.benchmark;

import java.io.IOException;
import java.nio.file.Path;

/** A huge commit message. Time is linear if ten times the size adds at most ten times as much. */
final class MessageScenario implements Scenario {
  @Override
  public void run(Bench bench, Subject subject) throws IOException {
    Series none = measure(bench, 0);
    Series small = measure(bench, 1);
    Series large = measure(bench, 10);
    Series.print(none, small, large);
    Series.printRatio("10 MB / 1 MB", large.median() / small.median());
    Series.printRatio(
        "the same, each less 0 MB",
        (large.median() - none.median()) / (small.median() - none.median()));
  }

  private static Series measure(Bench bench, int megabytes) throws IOException {
    Path repository = GeneratedHistory.withMessage(bench, megabytes * 1_000_000);
    Series trace = new Series("trace, message of " + megabytes + " MB");
    for (int i = 0; i < bench.scaled(5); i++) {
      trace.add(GeneratedHistory.traceOldestLine(bench, repository));
    }
    return trace;
  }
}
