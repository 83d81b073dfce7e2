package dev.linelore.it.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** The index of pull request refs: what it costs to build, to use, and to extend. */
final class IndexScenario implements Scenario {
  private static final int LINES_PER_ROUND = 5;

  @Override
  public void run(Bench bench, Subject subject) throws IOException {
    List<String> refs = subject.pullRefs();
    if (refs.isEmpty()) {
      System.out.println("  skipped: the repository has no pull request refs");
      return;
    }
    Path withRefs = subject.copyWithPullRefs();
    String newRef = refs.get(refs.size() - 1);
    String newHead = bench.run(bench.git(withRefs, "rev-parse", newRef));
    Series first = new Series("first trace, with the index");
    Series later = new Series("later trace of another line");
    Series without = new Series("the same with no refs");
    Series extended = new Series("another after one new ref");
    int rounds = bench.scaled(3);
    Iterator<Line> lines = linesThatNeedRefs(bench, subject, rounds * LINES_PER_ROUND).iterator();
    for (int round = 0; round < rounds; round++) {
      Path cache = bench.newFolder();
      bench.run(bench.git(withRefs, "update-ref", "-d", newRef));
      Line line = lines.next();
      first.add(bench.time(bench.trace(withRefs, cache, line)));
      bench.run(bench.trace(subject.copy(), cache, line));
      for (int i = 2; i < LINES_PER_ROUND; i++) {
        line = lines.next();
        later.add(bench.time(bench.trace(withRefs, cache, line)));
        without.add(bench.time(bench.trace(subject.copy(), cache, line)));
      }
      bench.run(bench.git(withRefs, "update-ref", newRef, newHead));
      extended.add(bench.time(bench.trace(withRefs, cache, lines.next())));
    }
    Series.print(first, later, without, extended);
    Series.printRatio("later / no refs", later.median() / without.median());
    Series.printRatio("one new ref / first", extended.median() / first.median());
    Series git = new Series("git log -p | git patch-id, " + refs.size() + " refs");
    Series.print(git.add(patchIds(bench, withRefs, refs)));
    Series.printRatio("first / git", first.median() / git.median());
  }

  private static Timing patchIds(Bench bench, Path repository, List<String> refs)
      throws IOException {
    List<String> pipeline =
        List.of("bash", "-o", "pipefail", "-c", "git log -p --stdin | git patch-id --stable");
    return bench.time(bench.withInput(bench.command(repository, pipeline), refs));
  }

  /** Prefers lines that history alone does not answer, since the others never reach the index. */
  private static List<Line> linesThatNeedRefs(Bench bench, Subject subject, int count)
      throws IOException {
    List<Line> sample = subject.sample(count * 4);
    ProcessBuilder trace =
        bench.linelore(
            subject.copy(),
            bench.newFolder(),
            "trace",
            "--stdin",
            "--strategies",
            "ancestry",
            "--output",
            "jsonl");
    List<String> answers =
        bench
            .run(bench.withInput(trace, sample.stream().map(Line::toString).toList()))
            .lines()
            .toList();
    return IntStream.range(0, sample.size())
        .boxed()
        .sorted(Comparator.comparing(i -> answers.get(i).contains("\"prNumber\"")))
        .limit(count)
        .map(sample::get)
        .toList();
  }
}
