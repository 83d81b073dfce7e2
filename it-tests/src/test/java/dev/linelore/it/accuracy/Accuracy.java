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

      Scores linelore, offline, in scratch copies of MIRROR, which is only read.

        pulls      the pull request of up to 1,000 commits; MIRROR needs refs/pull/*/head,
                   as `git clone --mirror` brings them from GitHub
      """;

  private Accuracy() {}

  public static void main(String[] arguments) {
    List<String> words = List.of(arguments);
    if (words.size() != 2
        || !words.get(1).equals("pulls")
        || !Files.isDirectory(Path.of(words.get(0)))) {
      System.err.print(USAGE);
      System.exit(2);
    }
    try (Bench bench = new Bench(false)) {
      Path source = Path.of(words.get(0)).toRealPath();
      new PullsScenario(bench, new Subject(bench, source, Optional.empty())).run();
    } catch (IOException e) {
      System.err.println("error: " + e.getMessage());
      System.exit(1);
    }
  }
}
