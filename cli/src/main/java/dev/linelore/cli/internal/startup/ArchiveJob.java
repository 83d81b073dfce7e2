package dev.linelore.cli.internal.startup;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Makes the class archive, in a process of its own that outlives the answer. One JVM runs the
 * {@link Training} and records what it loads; a second writes that out. A dynamic archive would
 * need only one, but starts more slowly and crashes some releases of Java 17.
 */
public final class ArchiveJob {
  private static final String MAIN = "dev.linelore.cli.internal.Main";
  private static final int FIRST_WITH_AOT_CACHE = 25;
  private static final int FIRST_TO_WARN_OF_NATIVE_CODE = 22;
  private static final Duration TIMEOUT = Duration.ofMinutes(5);

  private final ArchiveFolder slot;
  private final Path scratch;
  private final String classPath;

  private ArchiveJob(ArchiveFolder slot, String classPath) {
    this.classPath = classPath;
    this.slot = slot;
    this.scratch = slot.folder().resolve("scratch");
  }

  /** Starts the job if the launcher found no archive that fits. It never waits, and never fails. */
  public static void startIfNeeded() {
    String archive = System.getProperty("linelore.archive");
    if (archive == null || "false".equals(System.getProperty("linelore.warmup"))) {
      return;
    }
    try {
      boolean mapped =
          !archive.isEmpty() && System.getProperty("java.vm.info", "").contains("sharing");
      if (!mapped || !ArchiveFolder.isCurrent(Path.of(archive).resolveSibling(""))) {
        start(
            ArchiveFolder.choose(
                pathIn("linelore.java"), pathIn("linelore.home"), pathIn("linelore.startup")));
      }
    } catch (IOException | InvalidPathException nowhereToKeepIt) {
      // Every answer is the same without an archive.
    }
  }

  /** Takes a slot's folder, Java and installation; or an installation alone, for this Java. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path first = Path.of(arguments[0]);
    if (arguments.length == 1 && !ClassPath.isArchivable(first.toRealPath())) {
      return; // The first run makes it, in the user's folder.
    }
    ArchiveFolder slot =
        arguments.length == 1
            ? ArchiveFolder.choose(runningJava(), first, first.resolve("var"))
            : new ArchiveFolder(first, Path.of(arguments[1]), Path.of(arguments[2]));
    Path lockFile = Files.createDirectories(slot.folder()).resolve("lock");
    try (FileChannel channel =
            FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        FileLock lock = channel.tryLock()) {
      if (lock != null) {
        new ArchiveJob(slot, archivableClassPath(slot)).run();
      }
    }
  }

  private static void start(ArchiveFolder slot) throws IOException {
    if (!slot.claimAttempt()) {
      return;
    }
    var command = new ArrayList<String>();
    if (File.separatorChar == '/' && Files.isExecutable(Path.of("/usr/bin/nice"))) {
      command.add("/usr/bin/nice");
    }
    command.addAll(javaWith(ClassPath.running(), ArchiveJob.class.getName()));
    command.addAll(slot.arguments());
    detached(command, slot.folder()).start().getOutputStream().close();
  }

  private static String archivableClassPath(ArchiveFolder slot) throws IOException {
    Path links = slot.folder().resolve("lib");
    delete(links);
    return ClassPath.isArchivable(slot.home()) ? ClassPath.running() : ClassPath.linkedIn(links);
  }

  private void run() throws IOException, InterruptedException {
    String fingerprint = ArchiveFolder.fingerprint();
    delete(scratch);
    Files.createDirectory(scratch);
    try {
      slot.publish(scratch.resolve("classes"), dump(), fingerprint);
    } finally {
      delete(scratch);
    }
    for (Path orphan : slot.orphans()) {
      delete(orphan);
    }
  }

  /** Writes {@code classes}, and returns the option that names it to the JVM. */
  private String dump() throws IOException, InterruptedException {
    String train = "-D" + Training.PROPERTY + "=true";
    if (Runtime.version().feature() >= FIRST_WITH_AOT_CACHE) {
      await(java("-XX:AOTMode=record", "-XX:AOTConfiguration=list", train, MAIN, "--version"));
      await(java("-XX:AOTMode=create", "-XX:AOTConfiguration=list", "-XX:AOTCache=classes"));
      return "-XX:AOTCache=";
    }
    await(java("-XX:DumpLoadedClassList=list", train, MAIN, "--version"));
    await(java("-Xshare:dump", "-XX:SharedClassListFile=list", "-XX:SharedArchiveFile=classes"));
    return "-XX:SharedArchiveFile=";
  }

  private void await(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder = detached(command, scratch);
    // The user's settings, tokens and plugins have no part in the training.
    builder
        .environment()
        .keySet()
        .retainAll(Set.of("PATH", "Path", "LANG", "LC_ALL", "LD_LIBRARY_PATH", "TEMP"));
    builder.environment().put("HOME", scratch.toString());
    builder.environment().put("GIT_CONFIG_NOSYSTEM", "1");
    Process process = builder.start();
    if (!process.waitFor(TIMEOUT.toSeconds(), TimeUnit.SECONDS) || process.exitValue() != 0) {
      process.destroyForcibly();
      throw new IOException("This did not finish: " + command);
    }
  }

  /** Holds none of the caller's pipes, so that whoever reads them sees their end. */
  private static ProcessBuilder detached(List<String> command, Path directory) {
    return new ProcessBuilder(command)
        .directory(directory.toFile())
        .redirectOutput(Redirect.DISCARD)
        .redirectError(Redirect.DISCARD);
  }

  private List<String> java(String... more) {
    return javaWith(classPath, more);
  }

  /** Returns a command for this JVM, with the options that the launcher gives a short question. */
  private static List<String> javaWith(String classPath, String... more) {
    var command =
        new ArrayList<>(
            List.of(
                runningJava().toString(),
                "-XX:-UsePerfData",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
    if (Runtime.version().feature() >= FIRST_TO_WARN_OF_NATIVE_CODE) {
      command.add("--enable-native-access=ALL-UNNAMED");
    }
    command.addAll(List.of("-cp", classPath));
    command.addAll(List.of(more));
    return command;
  }

  private static Path runningJava() {
    return pathIn("java.home").resolve("bin/java");
  }

  private static Path pathIn(String property) {
    return Path.of(System.getProperty(property));
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          // Unlike Files.delete, this removes a read-only file on Windows too.
          if (!file.toFile().delete()) {
            throw new IOException("cannot delete " + file);
          }
        }
      }
    }
  }
}
