package dev.linelore.it.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes repositories with git fast-import, in which pull request 1 brought the oldest line. */
final class GeneratedHistory {
  static final String REMOTE = "https://github.com/acme/shop.git";
  static final Line OLDEST_LINE = new Line("cart.py", 1);

  private static final int COMMITS_PER_PULL_REQUEST = 10;
  private static final long FIRST_SECOND = 1_400_000_000;

  private final Writer stream;

  private GeneratedHistory(Writer stream) {
    this.stream = stream;
  }

  /** Every tenth commit edits the oldest line's file, and was rebased from a pull request's ref. */
  static Path ofCommits(Bench bench, int count) throws IOException {
    return create(bench, history -> history.writeCommits(count));
  }

  /** The oldest line's commit has a message of prose, references and trailers of this size. */
  static Path withMessage(Bench bench, int bytes) throws IOException {
    String prose = "It follows #7 (see https://example.com/a/pull/8), and ((re)tries [x].\n";
    String trailer = "Reviewed-by: Dev <dev@example.com>\n";
    String message =
        "Add the cart (#1)\n\n"
            + prose.repeat(bytes / 2 / prose.length())
            + "\n"
            + trailer.repeat(bytes / 2 / trailer.length());
    return create(
        bench,
        history ->
            history.writeChange("refs/heads/main", 0, 0, message, OLDEST_LINE.file(), cart(0)));
  }

  /** Traces the oldest line with an empty cache and a small heap, and checks the answer. */
  static Timing traceOldestLine(Bench bench, Path repository) throws IOException {
    Timing timing =
        bench.time(Bench.inSmallHeap(bench.trace(repository, bench.newFolder(), OLDEST_LINE)));
    if (!timing.output().equals("1")) {
      throw new IOException("the oldest line came with pull request 1, not " + timing.output());
    }
    return timing;
  }

  private static Path create(Bench bench, Script script) throws IOException {
    Path file = bench.newFile();
    try (Writer stream = Files.newBufferedWriter(file)) {
      script.write(new GeneratedHistory(stream));
    }
    Path repository = bench.newFolder();
    bench.run(bench.git(repository, "init", "-q", "-b", "main"));
    bench.run(bench.git(repository, "remote", "add", "origin", REMOTE));
    bench.run(bench.git(repository, "fast-import", "--quiet").redirectInput(file.toFile()));
    bench.run(bench.git(repository, "pack-refs", "--all"));
    bench.run(bench.git(repository, "reset", "-q", "--hard"));
    return repository;
  }

  private void writeCommits(int count) throws IOException {
    for (int i = 0; i < count; i++) {
      String message = "Make change " + i + "\n";
      if (i % COMMITS_PER_PULL_REQUEST == 1) {
        String ref = "refs/pull/" + (i / COMMITS_PER_PULL_REQUEST + 1) + "/head";
        stream.write("reset " + ref + "\nfrom refs/heads/main\n\n");
        writeChange(ref, i, 0, message, OLDEST_LINE.file(), cart(i));
        writeChange("refs/heads/main", i, 30, message, OLDEST_LINE.file(), cart(i));
      } else {
        String file = "part" + i % 23 + "/file" + i % 29 + ".py";
        writeChange(
            "refs/heads/main", i, 0, message, file, "value = compute_something(" + i + ")\n");
      }
    }
  }

  private static String cart(int change) {
    return "oldest_line = compute_the_total(of_every_item, in_the_cart)\nlatest_change = look_up_change("
        + change
        + ")\n";
  }

  private void writeChange(
      String ref, int minute, int secondsToLand, String message, String file, String text)
      throws IOException {
    long authored = FIRST_SECOND + 60L * minute;
    stream.write(
        """
        commit %s
        author Dev <dev@example.com> %d +0000
        committer Dev <dev@example.com> %d +0000
        data %d
        %s
        M 100644 inline %s
        data %d
        %s
        """
            .formatted(
                ref,
                authored,
                authored + secondsToLand,
                message.length(),
                message,
                file,
                text.length(),
                text));
  }

  private interface Script {
    void write(GeneratedHistory history) throws IOException;
  }
}
