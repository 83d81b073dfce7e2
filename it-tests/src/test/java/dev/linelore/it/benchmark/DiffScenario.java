package dev.linelore.it.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The latest changes to the branch, against git blame on the lines that each deletes. */
final class DiffScenario implements Scenario {
  private static final Pattern OLD_SIDE =
      Pattern.compile("(?m)^--- a/([^\t\n]*)\t?\n\\+\\+\\+ |^@@ -(\\d+)(?:,(\\d+))? ");

  @Override
  public void run(Bench bench, Subject subject) throws IOException {
    Path repository = subject.copy();
    Series git = new Series("git blame on a change's hunks");
    Series diff = new Series("diff, empty cache");
    Series excess = new Series("diff less git");
    List<String> changes =
        bench
            .run(
                bench.git(
                    repository,
                    "rev-list",
                    "--first-parent",
                    "--min-parents=1",
                    "-" + bench.scaled(20),
                    "HEAD"))
            .lines()
            .toList();
    for (String change : changes) {
      Timing blames = Timing.NOTHING;
      for (Map.Entry<String, List<String>> file :
          deletedRanges(bench, repository, change).entrySet()) {
        ProcessBuilder blame = bench.gitBlame(repository, change + "^");
        blame.command().addAll(file.getValue());
        blame.command().addAll(List.of("--", file.getKey()));
        blames = blames.then(bench.time(blame));
      }
      Timing ours =
          bench.time(bench.linelore(repository, bench.newFolder(), "diff", change + "^!"));
      git.add(blames);
      diff.add(ours);
      excess.add(ours.minus(blames));
    }
    Series.print(git, diff, excess);
  }

  /** Returns git's {@code -L} options for each file. */
  private static Map<String, List<String>> deletedRanges(
      Bench bench, Path repository, String change) throws IOException {
    var ranges = new LinkedHashMap<String, List<String>>();
    Matcher match =
        OLD_SIDE.matcher(
            bench.run(
                bench.git(
                    repository,
                    "-c",
                    "core.quotePath=false",
                    "diff",
                    "-U0",
                    "--ignore-submodules",
                    change + "^",
                    change)));
    String file = "";
    while (match.find()) {
      String count = Objects.requireNonNullElse(match.group(3), "1");
      if (match.group(1) != null) {
        file = match.group(1);
      } else if (!count.equals("0")) {
        ranges
            .computeIfAbsent(file, absent -> new ArrayList<>())
            .add("-L" + match.group(2) + ",+" + count);
      }
    }
    return ranges;
  }
}
