package dev.linelore.it.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A scratch folder, and the commands that are timed in it. None of them can use the network. */
public final class Bench implements AutoCloseable {
  private static final Path HOME = Path.of(System.getProperty("linelore.home"));
  private static final Duration WARM_UP_LIMIT = Duration.ofMinutes(1);

  private final Path scratch;
  private final boolean quick;
  private final Optional<String> gnuTime;

  public Bench(boolean quick) throws IOException {
    this.scratch = Files.createTempDirectory("linelore-benchmark").toRealPath();
    this.quick = quick;
    this.gnuTime = Stream.of("time", "gtime").filter(Bench::isGnuTime).findFirst();
  }

  private static boolean isGnuTime(String program) {
    try {
      return new ProcessBuilder(program, "-f", "%M", "true").start().onExit().join().exitValue()
          == 0;
    } catch (IOException absent) {
      return false;
    }
  }

  /** Lets linelore make its class archive, as it has for anyone who ran it before. */
  void warmUp() throws IOException {
    Path repository = GeneratedHistory.ofCommits(this, 2);
    time(trace(repository, newFolder(), GeneratedHistory.OLDEST_LINE));
    long start = System.nanoTime();
    while (!hasClassArchive()) {
      if (Timing.secondsSince(start) > WARM_UP_LIMIT.toSeconds()) {
        System.out.println("No class archive appeared in " + HOME + "; start-up may be slow.");
        return;
      }
      LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
    }
  }

  private static boolean hasClassArchive() {
    File[] archives =
        HOME.resolve("var").toFile().listFiles(folder -> new File(folder, "ready").exists());
    return archives != null && archives.length > 0;
  }

  /** Returns how much of some work to do. */
  int scaled(int amount) {
    return quick ? Math.max(1, amount / 50) : amount;
  }

  public Path newFolder() throws IOException {
    return Files.createTempDirectory(scratch, "folder");
  }

  public Path newFile() throws IOException {
    return Files.createTempFile(scratch, "file", "");
  }

  public ProcessBuilder command(Path directory, List<String> words) {
    ProcessBuilder command =
        new ProcessBuilder(new ArrayList<>(words)).directory(directory.toFile());
    Map<String, String> environment = command.environment();
    // GIT_DIR and its kin would aim git at another repository than the scratch copy.
    environment.keySet().removeIf(name -> name.startsWith("GIT_"));
    environment.put("GIT_CONFIG_GLOBAL", scratch.resolve("no-configuration").toString());
    environment.put("GIT_CONFIG_NOSYSTEM", "1");
    environment.put("GIT_ALLOW_PROTOCOL", "file");
    environment.put("GIT_NO_LAZY_FETCH", "1");
    environment.put("LINELORE_OFFLINE", "1");
    return command;
  }

  public ProcessBuilder git(Path repository, String... arguments) {
    return command(
        repository,
        join(List.of("git", "-c", "gc.auto=0", "-c", "maintenance.auto=false"), arguments));
  }

  ProcessBuilder jdk(String tool, String... arguments) {
    return command(
        scratch,
        join(List.of(Path.of(System.getProperty("java.home"), "bin", tool).toString()), arguments));
  }

  public ProcessBuilder linelore(Path repository, Path cache, String... arguments) {
    ProcessBuilder command =
        command(repository, join(List.of(HOME.resolve("bin/linelore").toString()), arguments));
    command.environment().put("LINELORE_CACHE_DIR", cache.toString());
    return command;
  }

  ProcessBuilder trace(Path repository, Path cache, Line line) {
    return linelore(
        repository, cache, "trace", "-q", "-L", Integer.toString(line.number()), "--", line.file());
  }

  /** Returns the git command that linelore's line tracking stands in for. */
  ProcessBuilder gitBlame(Path repository, String... arguments) {
    ProcessBuilder command = git(repository, "blame", "-w", "-M", "-C", "-C", "--porcelain");
    command.command().addAll(List.of(arguments));
    return command;
  }

  ProcessBuilder gitBlame(Path repository, Line line) {
    return gitBlame(repository, "-L" + line.number() + "," + line.number(), "--", line.file());
  }

  static ProcessBuilder inSmallHeap(ProcessBuilder linelore) {
    linelore.environment().merge("LINELORE_OPTS", "-Xmx512m", (given, heap) -> given + " " + heap);
    return linelore;
  }

  public ProcessBuilder withInput(ProcessBuilder command, List<String> lines) throws IOException {
    return command.redirectInput(Files.write(newFile(), lines).toFile());
  }

  private static List<String> join(List<String> first, String... rest) {
    return Stream.concat(first.stream(), Stream.of(rest)).toList();
  }

  /** Runs a command, which must succeed: a failure's time means nothing. */
  Timing time(ProcessBuilder command) throws IOException {
    String description = String.join(" ", command.command());
    Path output = scratch.resolve("output");
    Path errors = scratch.resolve("errors");
    Path peak = scratch.resolve("peak");
    gnuTime.ifPresent(
        time -> command.command().addAll(0, List.of(time, "-f", "%M", "-o", peak.toString())));
    command.redirectOutput(output.toFile()).redirectError(errors.toFile());
    long start = System.nanoTime();
    int status = command.start().onExit().join().exitValue();
    double seconds = Timing.secondsSince(start);
    if (status != 0) {
      throw new IOException(description + " ended with " + status + ": " + text(errors));
    }
    return new Timing(seconds, gnuTime.isPresent() ? Long.parseLong(text(peak)) : 0, text(output));
  }

  /** Runs a command for its effect or output. */
  public String run(ProcessBuilder command) throws IOException {
    return time(command).output();
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8).strip();
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
