package dev.linelore.it.accuracy;

import dev.linelore.it.benchmark.Bench;
import dev.linelore.it.benchmark.Subject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The command behind {@code it-tests/accuracy}. It uses nothing but the JDK, git and linelore. */
public final class Accuracy {
  private static final String USAGE =
      """
      usage: it-tests/accuracy MIRROR pulls
             it-tests/accuracy MIRROR formatter PATHSPEC COMMAND...

      Scores linelore, offline, in scratch copies of MIRROR, which is only read.

        pulls      the pull request of up to 1,000 commits; MIRROR needs refs/pull/*/head,
                   as `git clone --mirror` brings them from GitHub
        formatter  how many lines are followed through COMMAND, which is given up to 25 files
                   of PATHSPEC to rewrite, and whether edits among those lines are noticed
      """;

  private Accuracy() {}

  public static void main(String[] arguments) {
    List<String> words = List.of(arguments);
    boolean pulls = words.size() == 2 && words.get(1).equals("pulls");
    boolean formatter = words.size() > 3 && words.get(1).equals("formatter");
    if (!(pulls || formatter) || !Files.isDirectory(Path.of(words.get(0)))) {
      System.err.print(USAGE);
      System.exit(2);
    }
    try (Bench bench = new Bench(false)) {
      Path source = Path.of(words.get(0)).toRealPath();
      if (pulls) {
        new PullsScenario(bench, new Subject(bench, source, Optional.empty())).run();
      } else {
        new FormatterScenario(
                bench,
                new Subject(bench, source, Optional.of(words.get(2))),
                words.subList(3, words.size()))
            .run();
      }
    } catch (IOException e) {
      System.err.println("error: " + e.getMessage());
      System.exit(1);
    }
  }
}
