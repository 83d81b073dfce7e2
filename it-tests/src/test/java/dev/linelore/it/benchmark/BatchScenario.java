package dev.linelore.it.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Many lines through one process, against a git process for each. */
final class BatchScenario implements Scenario {
  @Override
  public void run(Bench bench, Subject subject) throws IOException {
    Path repository = subject.copy();
    List<Line> lines = subject.sample(bench.scaled(1000));
    ProcessBuilder trace = bench.linelore(repository, bench.newFolder(), "trace", "--stdin", "-q");
    Timing batch = bench.time(bench.withInput(trace, lines.stream().map(Line::toString).toList()));
    Timing git = Timing.NOTHING;
    for (Line line : lines) {
      git = git.then(bench.time(bench.gitBlame(repository, line)));
    }
    Series.print(
        new Series("git blame -L on " + lines.size() + " lines of " + subject.pathspec()).add(git),
        new Series("trace --stdin, empty cache").add(batch));
    Series.printRatio("batch / git", batch.seconds() / git.seconds());
  }
}
