package dev.linelore.it.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The most edited files, from an empty cache and after one more commit, against git blame. */
final class BusiestScenario implements Scenario {
  @Override
  public void run(Bench bench, Subject subject) throws IOException {
    Path repository = subject.newCopy();
    double allGit = 0;
    double allCold = 0;
    double allNext = 0;
    double worst = 0;
    for (String file : subject.busiestFiles(bench.scaled(5))) {
      Path cache = bench.newFolder();
      Timing git = bench.time(bench.gitBlame(repository, "--", file));
      Timing cold =
          bench.time(Bench.inSmallHeap(bench.linelore(repository, cache, "blame", "--", file)));
      Files.writeString(repository.resolve(file), "\n", StandardOpenOption.APPEND);
      bench.run(
          bench.git(
              repository,
              "-c",
              "user.name=Dev",
              "-c",
              "user.email=dev@example.com",
              "commit",
              "-qam",
              "Add a line"));
      Timing next =
          bench.time(Bench.inSmallHeap(bench.linelore(repository, cache, "blame", "--", file)));
      Series.print(
          new Series(file + ", git").add(git),
          new Series("  empty cache, 512 MB heap").add(cold),
          new Series("  after one more commit").add(next));
      allGit += git.seconds();
      allCold += cold.seconds();
      allNext += next.seconds();
      worst = Math.max(worst, cold.seconds() / git.seconds());
    }
    Series.printRatio("empty cache / git", allCold / allGit);
    Series.printRatio("empty cache / git, worst file", worst);
    Series.printRatio("after one more commit / git", allNext / allGit);
  }
}
