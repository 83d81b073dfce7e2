package dev.linelore.it.benchmark;

import java.io.IOException;
import java.nio.file.Path;

/** One line, against the two git commands that people would type and against an empty JVM. */
final class TraceScenario implements Scenario {
  @Override
  public void run(Bench bench, Subject subject) throws IOException {
    Path repository = subject.copy();
    Series git = new Series("git blame and git log, " + subject.pathspec());
    Series jvm = new Series("empty JVM");
    Series cold = new Series("trace, empty cache");
    Series warm = new Series("trace, again");
    for (Line line : subject.sample(bench.scaled(11))) {
      Timing blame = bench.time(bench.gitBlame(repository, line));
      String range = blame.output().substring(0, blame.output().indexOf(' ')) + "..HEAD";
      git.add(
          blame.then(
              bench.time(
                  bench.git(
                      repository, "log", "--merges", "--ancestry-path", "--format=%H %s", range))));
      jvm.add(
          bench.time(
              bench.jdk(
                  "java",
                  "-cp",
                  System.getProperty("java.class.path"),
                  EmptyMain.class.getName())));
      Path cache = bench.newFolder();
      cold.add(bench.time(bench.trace(repository, cache, line)));
      warm.add(bench.time(bench.trace(repository, cache, line)));
    }
    Series.print(git, jvm, cold, warm);
    Series.printRatio("cold / (JVM + git)", cold.median() / (jvm.median() + git.median()));
    Series.printRatio("warm / JVM", warm.median() / jvm.median());
    Series.printRatio(
        "slowest cold / (JVM + slowest git)", cold.slowest() / (jvm.median() + git.slowest()));
  }
}
