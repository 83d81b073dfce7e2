package dev.linelore.it.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Every line of many files, against git blame on each file in turn. */
final class BlameScenario implements Scenario {
  @Override
  public void run(Bench bench, Subject subject) throws IOException {
    Path repository = subject.copy();
    List<String> all = subject.files();
    List<String> files = all.subList(0, bench.scaled(all.size()));
    ProcessBuilder command = bench.linelore(repository, bench.newFolder(), "blame", "--");
    command.command().addAll(files.equals(all) ? List.of(subject.pathspec()) : files);
    Timing blame = bench.time(Bench.inSmallHeap(command));
    Timing git = Timing.NOTHING;
    for (String file : files) {
      git = git.then(bench.time(bench.gitBlame(repository, "--", file)));
    }
    Series.print(
        new Series("git blame on " + files.size() + " files of " + subject.pathspec()).add(git),
        new Series("blame, empty cache, 512 MB heap").add(blame));
    Series.printRatio("blame / git", blame.seconds() / git.seconds());
  }
}
