package dev.linelore.it.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The command behind {@code it-tests/benchmark}. It uses nothing but the JDK, git and linelore. */
public final class Benchmark {
  private static final String USAGE =
      """
      usage: it-tests/benchmark [--quick] [--files PATHSPEC] REPOSITORY [SCENARIO...]

      Times whole processes beside their baselines, offline, in a scratch copy of REPOSITORY.
      Peak memory needs GNU time. Without a scenario, all run.

        trace     one line with an empty and a warm cache; against git's commands and an empty JVM
        batch     1,000 lines through --stdin; against git blame -L on each
        blame     all the files in a 512 MB heap; against git blame on each
        busiest   the five most edited files, and again after a commit; against git blame on each
        why       what --why adds to a trace
        diff      the last 20 changes to the branch; against git blame on their hunks
        index     the pull request refs' index: built, reused, and after one new ref
        growth    the oldest line of generated histories of 20,000 and 200,000 commits
        message   commit messages of 1 MB and 10 MB
        hover     serve --lsp; against git blame -L; heap and open files over 10,000 hovers

        editor    a new server on the most edited file: hovers and annotations; against git blame -L
        --files   the files to use; by default, those with the commonest extension
        --quick   a fiftieth of the work, to see that it runs
      """;

  private Benchmark() {}

  private static Map<String, Scenario> scenarios() {
    Map<String, Scenario> scenarios = new LinkedHashMap<>();
    scenarios.put("trace", new TraceScenario());
    scenarios.put("batch", new BatchScenario());
    scenarios.put("blame", new BlameScenario());
    scenarios.put("busiest", new BusiestScenario());
    scenarios.put("why", new WhyScenario());
    scenarios.put("diff", new DiffScenario());
    scenarios.put("index", new IndexScenario());
    scenarios.put("growth", new GrowthScenario());
    scenarios.put("message", new MessageScenario());
    scenarios.put("hover", new HoverScenario());
    scenarios.put("editor", new EditorScenario());
    return scenarios;
  }

  public static void main(String[] arguments) throws IOException {
    List<String> words = new ArrayList<>(List.of(arguments));
    boolean quick = words.remove("--quick");
    Optional<String> pathspec = takeValue(words, "--files");
    Map<String, Scenario> all = scenarios();
    if (words.isEmpty()
        || !Files.isDirectory(Path.of(words.get(0)))
        || !all.keySet().containsAll(words.subList(1, words.size()))) {
      System.err.print(USAGE);
      System.exit(2);
    }
    Path repository = Path.of(words.remove(0)).toRealPath();
    boolean failed = false;
    try (Bench bench = new Bench(quick)) {
      bench.warmUp();
      Subject subject = new Subject(bench, repository, pathspec);
      for (String name : words.isEmpty() ? List.copyOf(all.keySet()) : words) {
        failed |= !run(name, all.get(name), bench, subject);
      }
    }
    System.exit(failed ? 1 : 0);
  }

  private static Optional<String> takeValue(List<String> words, String option) {
    int at = words.indexOf(option);
    if (at < 0 || at == words.size() - 1) {
      return Optional.empty();
    }
    words.remove(at);
    return Optional.of(words.remove(at));
  }

  private static boolean run(String name, Scenario scenario, Bench bench, Subject subject) {
    System.out.printf("%n%s%n", name);
    try {
      scenario.run(bench, subject);
      return true;
    } catch (IOException e) {
      System.out.println("  failed: " + e.getMessage());
      return false;
    }
  }
}
