package dev.linelore.it.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A new language server on the most edited file, against git blame on the same lines. */
final class EditorScenario implements Scenario {
  @Override
  public void run(Bench bench, Subject subject) throws IOException {
    String file = subject.busiestFiles(1).get(0);
    List<Line> all = new ArrayList<>(subject.distinctiveLines(file));
    Collections.shuffle(all, new Random(1));
    int count = Math.min(bench.scaled(30), all.size() / 2);
    Series hover = new Series("hover, straight after opening");
    Series annotation = new Series("annotation of another line");
    Series later = new Series("hover, after reading ahead");
    Series git = new Series("git blame -L, " + file);
    try (LspClient server =
        LspClient.start(bench.linelore(subject.copy(), bench.newFolder(), "serve", "--lsp"))) {
      server.open(file);
      for (Line line : all.subList(0, count)) {
        hover.add(server.hover(line));
      }
      for (Line line : all.subList(count, 2 * count)) {
        annotation.add(server.annotate(line));
      }
      server.awaitIdle();
      for (Line line : all.subList(count, 2 * count)) {
        later.add(server.hover(line));
      }
    }
    for (Line line : all.subList(0, 2 * count)) {
      git.add(bench.time(bench.gitBlame(subject.copy(), line)));
    }
    Series.print(git, hover, annotation, later);
    Series.printRatio("hover / git", hover.median() / git.median());
    Series.printRatio("annotation / git", annotation.median() / git.median());
    Series.printRatio("hover after reading ahead / git", later.median() / git.median());
  }
}
