package dev.linelore.it.benchmark;

import java.io.IOException;
import java.nio.file.Path;

/** The oldest line of a history, and of one ten times as long. */
final class GrowthScenario implements Scenario {
  @Override
  public void run(Bench bench, Subject subject) throws IOException {
    Series small = measure(bench, bench.scaled(20_000));
    Series large = measure(bench, bench.scaled(200_000));
    Series.printRatio("larger / smaller", large.median() / small.median());
  }

  private static Series measure(Bench bench, int commits) throws IOException {
    Path repository = GeneratedHistory.ofCommits(bench, commits);
    Series git = new Series("git blame -L, " + commits + " commits");
    Series trace = new Series("trace, empty cache, 512 MB heap");
    for (int i = 0; i < bench.scaled(3); i++) {
      git.add(bench.time(bench.gitBlame(repository, GeneratedHistory.OLDEST_LINE)));
      trace.add(GeneratedHistory.traceOldestLine(bench, repository));
    }
    Series.print(git, trace);
    return trace;
  }
}
