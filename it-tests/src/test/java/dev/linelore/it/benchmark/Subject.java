package dev.linelore.it.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The repository that the user gave, which is only read. Scenarios work in copies of it. */
public final class Subject {
  private static final int SHORTEST_DISTINCTIVE_LINE = 20;

  private final Bench bench;
  private final Path source;
  private final Optional<String> chosenPathspec;
  private Optional<Path> sharedCopy = Optional.empty();

  public Subject(Bench bench, Path source, Optional<String> pathspec) {
    this.bench = bench;
    this.source = source;
    this.chosenPathspec = pathspec;
  }

  /** Returns a copy at the source's HEAD, without pull request refs, that no scenario changes. */
  public Path copy() throws IOException {
    if (sharedCopy.isEmpty()) {
      sharedCopy = Optional.of(newCopy());
    }
    return sharedCopy.get();
  }

  /** Returns a copy of its own, without pull request refs. */
  public Path newCopy() throws IOException {
    Path copy = bench.newFolder();
    // A local clone copies every object, also those that only pull request refs reach.
    bench.run(bench.git(copy, "clone", "-q", "--no-hardlinks", source.toString(), "."));
    bench.run(bench.git(copy, "remote", "set-url", "origin", remoteUrl()));
    return copy;
  }

  /** A mirror without a remote is taken to be on GitHub, so that a forge is recognised. */
  private String remoteUrl() throws IOException {
    List<String> remotes = bench.run(bench.git(source, "remote")).lines().toList();
    Optional<String> remote =
        Stream.concat(Stream.of("upstream", "origin"), remotes.stream())
            .filter(remotes::contains)
            .findFirst();
    return remote.isPresent()
        ? bench.run(bench.git(source, "remote", "get-url", remote.get()))
        : GeneratedHistory.REMOTE;
  }

  /** Returns a copy of its own with the source's pull request refs, packed as after a clone. */
  public Path copyWithPullRefs() throws IOException {
    Path copy = newCopy();
    List<String> creations = listPullRefs("create %(refname) %(objectname)");
    bench.run(bench.withInput(bench.git(copy, "update-ref", "--stdin"), creations));
    bench.run(bench.git(copy, "pack-refs", "--all"));
    return copy;
  }

  /** Returns the names of the source's pull request refs, the highest number last. */
  List<String> pullRefs() throws IOException {
    return listPullRefs("%(refname)");
  }

  private List<String> listPullRefs(String format) throws IOException {
    ProcessBuilder list =
        bench.git(
            source,
            "for-each-ref",
            "--sort=version:refname",
            "--format=" + format,
            "refs/pull/*/head",
            "refs/merge-requests/*/head",
            "refs/linelore/");
    return bench.run(list).lines().toList();
  }

  String pathspec() throws IOException {
    if (chosenPathspec.isPresent()) {
      return chosenPathspec.get();
    }
    Map<String, Long> counts =
        files(".").stream()
            .filter(file -> file.lastIndexOf('.') > file.lastIndexOf('/') + 1)
            .collect(
                Collectors.groupingBy(
                    file -> "*" + file.substring(file.lastIndexOf('.')),
                    TreeMap::new,
                    Collectors.counting()));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(".");
  }

  /** Returns the text files, other than empty ones, that the pathspec matches. */
  public List<String> files() throws IOException {
    return files(pathspec());
  }

  private List<String> files(String pathspec) throws IOException {
    return List.of(
        bench.run(bench.git(copy(), "grep", "-Ilz", "-e", "", "--", pathspec)).split("\0"));
  }

  /** Returns the files that the last 20,000 commits changed most often, the busiest first. */
  List<String> busiestFiles(int count) throws IOException {
    String log =
        bench.run(
            bench.git(
                copy(),
                "log",
                "-20000",
                "--no-merges",
                "--no-renames",
                "--name-only",
                "--format=",
                "-z"));
    Map<String, Long> changes =
        Stream.of(log.split("\0"))
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    return files().stream()
        .sorted(Comparator.comparing(file -> -changes.getOrDefault(file, 0L)))
        .limit(count)
        .toList();
  }

  /** Returns lines of random files, the same on each run. */
  List<Line> sample(int count) throws IOException {
    List<String> files = new ArrayList<>(files());
    Random random = new Random(1);
    List<Line> sample = new ArrayList<>();
    while (sample.size() < count) {
      if (files.isEmpty()) {
        throw new IOException(
            "no file in " + pathspec() + " has a line worth tracing; try --files");
      }
      String file = files.get(random.nextInt(files.size()));
      List<Line> lines = distinctiveLines(file);
      if (lines.isEmpty()) {
        files.remove(file);
      } else {
        sample.add(lines.get(random.nextInt(lines.size())));
      }
    }
    return sample;
  }

  /** Returns the lines of a file that are long enough for someone to ask about. */
  List<Line> distinctiveLines(String file) throws IOException {
    String[] lines = Files.readString(copy().resolve(file), ISO_8859_1).split("\n", -1);
    return IntStream.range(0, lines.length)
        .filter(i -> lines[i].strip().length() >= SHORTEST_DISTINCTIVE_LINE)
        .mapToObj(i -> new Line(file, i + 1))
        .toList();
  }
}
