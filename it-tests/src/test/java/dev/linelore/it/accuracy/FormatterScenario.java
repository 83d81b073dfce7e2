package dev.linelore.it.accuracy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.linelore.it.benchmark.Bench;
import dev.linelore.it.benchmark.Subject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Runs a real formatter over some of a project's files. No line that it touches may be credited to
 * it, and every edit that is then hidden among those lines must be.
 */
final class FormatterScenario {
  private static final int MOST_FILES = 25;
  private static final int LARGEST_FILE = 50_000;
  private static final int EDITS_PER_FILE = 4;

  private final Bench bench;
  private final Subject subject;
  private final List<String> formatter;
  private final Random random = new Random(1);
  private final Path repository;

  private record Line(String file, int number) {}

  FormatterScenario(Bench bench, Subject subject, List<String> formatter) throws IOException {
    this.bench = bench;
    this.subject = subject;
    this.formatter = formatter;
    this.repository = bench.newFolder();
  }

  void run() throws IOException {
    List<String> files = copySomeFiles();
    bench.run(bench.git(repository, "init", "-q"));
    commit("-m", "Write");
    ProcessBuilder format = bench.command(repository, formatter);
    format.command().addAll(files);
    // A formatter that cannot parse one file fails, though it has done the others.
    format
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start()
        .onExit()
        .join();
    commit("-m", "Format");

    Set<Line> touched = blamedByGit(files);
    if (touched.isEmpty()) {
      throw new IOException("the formatter changed nothing; try another style or line length");
    }
    printPassed("git blame -w -M -C -C", touched, blamedByGit(files, "-w", "-M", "-C", "-C"));
    printPassed("linelore", touched, blamedByLinelore(files));

    var edited = new LinkedHashSet<Line>();
    for (String file : files) {
      edited.addAll(hideEdits(file, touched));
    }
    commit("--amend", "--no-edit");
    int made = edited.size();
    edited.removeAll(blamedByLinelore(files));
    System.out.printf("linelore misses %d of %d hidden edits%n", edited.size(), made);
    for (Line line : edited) {
      System.out.printf(
          "  %s:%d: %s%n",
          line.file(), line.number(), read(line.file()).get(line.number() - 1).strip());
    }
  }

  private List<String> copySomeFiles() throws IOException {
    var files = new ArrayList<String>();
    for (String file : subject.files()) {
      if (Files.size(subject.copy().resolve(file)) <= LARGEST_FILE) {
        files.add(file);
      }
    }
    Collections.shuffle(files, random);
    List<String> chosen = files.subList(0, Math.min(files.size(), MOST_FILES));
    for (String file : chosen) {
      Files.createDirectories(repository.resolve(file).getParent());
      Files.copy(subject.copy().resolve(file), repository.resolve(file));
    }
    return chosen;
  }

  private void commit(String... options) throws IOException {
    bench.run(bench.git(repository, "add", "-A"));
    ProcessBuilder commit =
        bench.git(
            repository,
            "-c",
            "user.name=Dev",
            "-c",
            "user.email=dev@example.com",
            "commit",
            "-q",
            "--allow-empty");
    commit.command().addAll(List.of(options));
    bench.run(commit);
  }

  /** Returns the lines, other than blank ones, that git credits to the last commit. */
  private Set<Line> blamedByGit(List<String> files, String... options) throws IOException {
    var lines = new LinkedHashSet<Line>();
    Pattern header = Pattern.compile("(?m)^" + head() + " \\d+ (\\d+)");
    for (String file : files) {
      ProcessBuilder blame = bench.git(repository, "blame", "--porcelain");
      blame.command().addAll(List.of(options));
      blame.command().addAll(List.of("--", file));
      List<String> text = read(file);
      header
          .matcher(bench.run(blame))
          .results()
          .map(match -> new Line(file, Integer.parseInt(match.group(1))))
          .filter(line -> !text.get(line.number() - 1).isBlank())
          .forEach(lines::add);
    }
    return lines;
  }

  private Set<Line> blamedByLinelore(List<String> files) throws IOException {
    var lines = new HashSet<Line>();
    Pattern row = Pattern.compile("(?m)^" + head() + " (\\d+)(?:-(\\d+))?");
    for (String file : files) {
      ProcessBuilder trace =
          bench.linelore(
              repository,
              bench.newFolder(),
              "trace",
              "-L",
              "1,",
              "--format",
              "%H %(lines)",
              "--",
              file);
      for (MatchResult span : row.matcher(bench.run(trace)).results().toList()) {
        int last = Integer.parseInt(Objects.requireNonNullElse(span.group(2), span.group(1)));
        for (int number = Integer.parseInt(span.group(1)); number <= last; number++) {
          lines.add(new Line(file, number));
        }
      }
    }
    return lines;
  }

  private List<Line> hideEdits(String file, Set<Line> touched) throws IOException {
    List<String> text = read(file);
    var candidates =
        new ArrayList<>(touched.stream().filter(line -> line.file().equals(file)).toList());
    Collections.shuffle(candidates, random);
    var edited = new ArrayList<Line>();
    for (Line line : candidates) {
      Optional<String> changed = TokenEdits.applyOne(text.get(line.number() - 1), random);
      if (changed.isPresent() && edited.size() < EDITS_PER_FILE) {
        text.set(line.number() - 1, changed.get());
        edited.add(line);
      }
    }
    Files.writeString(repository.resolve(file), String.join("\n", text), ISO_8859_1);
    return edited;
  }

  private static void printPassed(String tool, Set<Line> touched, Set<Line> stopped) {
    long passed = touched.stream().filter(line -> !stopped.contains(line)).count();
    System.out.printf(
        Locale.ROOT,
        "%s looks through %.1f%% of %d reformatted lines%n",
        tool,
        100.0 * passed / touched.size(),
        touched.size());
  }

  private String head() throws IOException {
    return bench.run(bench.git(repository, "rev-parse", "HEAD"));
  }

  private List<String> read(String file) throws IOException {
    return Arrays.asList(Files.readString(repository.resolve(file), ISO_8859_1).split("\n", -1));
  }
}
