package dev.linelore.it.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What {@code --why} adds to a first trace, and to a repeated one. */
final class WhyScenario implements Scenario {
  @Override
  public void run(Bench bench, Subject subject) throws IOException {
    Series first = new Series("added to a first trace");
    Series again = new Series("added to a repeated trace");
    for (Line line : subject.sample(bench.scaled(11))) {
      Path plainCache = bench.newFolder();
      Path whyCache = bench.newFolder();
      for (Series series : List.of(first, again)) {
        Timing plain =
            bench.time(bench.linelore(subject.copy(), plainCache, "trace", line.toString()));
        Timing why =
            bench.time(bench.linelore(subject.copy(), whyCache, "trace", "--why", line.toString()));
        series.add(why.minus(plain));
      }
    }
    Series.print(first, again);
  }
}
