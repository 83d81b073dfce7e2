package dev.linelore.it.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Hovers in a warm language server, against git blame on the same lines. */
final class HoverScenario implements Scenario {
  private static final int LATER_HOVERS_PER_FILE = 3;
  private static final int WARM_UP_FILES = 3;
  private static final int CHECKPOINTS = 5;

  @Override
  public void run(Bench bench, Subject subject) throws IOException {
    List<String> files =
        subject.sample(WARM_UP_FILES + bench.scaled(20)).stream()
            .map(Line::file)
            .distinct()
            .toList();
    if (files.size() <= WARM_UP_FILES) {
      throw new IOException("too few files match " + subject.pathspec() + "; try --files");
    }
    try (LspClient server =
        LspClient.start(bench.linelore(subject.copy(), bench.newFolder(), "serve", "--lsp"))) {
      for (String file : files.subList(0, WARM_UP_FILES)) {
        server.openAndHover(subject.distinctiveLines(file).get(0));
      }
      server.awaitIdle();
      measureSpeed(bench, subject, server, files.subList(WARM_UP_FILES, files.size()));
      List<Line> lines = new ArrayList<>();
      for (String file : files) {
        lines.addAll(subject.distinctiveLines(file));
      }
      measureFootprint(bench, server, lines);
    }
  }

  private static void measureSpeed(
      Bench bench, Subject subject, LspClient server, List<String> files) throws IOException {
    Series git = new Series("git blame -L, " + subject.pathspec());
    Series first = new Series("opening a file and its first hover");
    Series atOnce = new Series("hover on another line, at once");
    Series later = new Series("hover on another line, server idle");
    Random random = new Random(1);
    for (String file : files) {
      List<Line> all = new ArrayList<>(subject.distinctiveLines(file));
      Collections.shuffle(all, random);
      List<Line> lines = all.subList(0, Math.min(all.size(), 1 + 2 * LATER_HOVERS_PER_FILE));
      first.add(server.openAndHover(lines.get(0)));
      for (int i = 1; i <= LATER_HOVERS_PER_FILE; i++) {
        atOnce.add(server.hover(lines.get(i % lines.size())));
      }
      server.awaitIdle(); // Its reading ahead would also slow git down.
      for (int i = 1; i <= LATER_HOVERS_PER_FILE; i++) {
        later.add(server.hover(lines.get((LATER_HOVERS_PER_FILE + i) % lines.size())));
      }
      for (Line line : lines) {
        git.add(bench.time(bench.gitBlame(subject.copy(), line)));
      }
    }
    Series.print(git, first, atOnce, later);
    Series.printRatio("first hover / git", first.median() / git.median());
    Series.printRatio("another line, at once / git", atOnce.median() / git.median());
    Series.printRatio("another line, server idle / git", later.median() / git.median());
  }

  private static void measureFootprint(Bench bench, LspClient server, List<Line> lines)
      throws IOException {
    Random random = new Random(2);
    int step = bench.scaled(10_000) / CHECKPOINTS;
    printFootprint(bench, server, 0);
    for (int hovers = 1; hovers <= step * CHECKPOINTS; hovers++) {
      server.hover(lines.get(random.nextInt(lines.size())));
      if (hovers % step == 0) {
        printFootprint(bench, server, hovers);
      }
    }
  }

  /** A class histogram collects garbage first, and ends with the bytes that are left. */
  private static void printFootprint(Bench bench, LspClient server, int hovers) throws IOException {
    String pid = Long.toString(server.pid());
    String histogram = bench.run(bench.jdk("jcmd", pid, "GC.class_histogram"));
    double heap = Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / 1e6;
    System.out.printf(
        Locale.ROOT,
        "  %-44s %10.1f MB heap%s%n",
        "after " + hovers + " more hovers",
        heap,
        systemView(Path.of("/proc", pid)));
  }

  /** Returns the open files and the peak memory, where the system tells them. */
  private static String systemView(Path process) throws IOException {
    if (!Files.isDirectory(process)) {
      return "";
    }
    Matcher peak =
        Pattern.compile("VmHWM:\\s*(\\d+)").matcher(Files.readString(process.resolve("status")));
    try (Stream<Path> open = Files.list(process.resolve("fd"))) {
      return ", "
          + open.count()
          + " open files"
          + (peak.find() ? ", " + Long.parseLong(peak.group(1)) / 1024 + " MB peak" : "");
    }
  }
}
