package dev.linelore.cli.internal.startup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The folder that holds the class archive of one installation for one Java. The launcher reads only
 * {@code ready}: the Java, the installation, Java's version and the option to pass, one to a line.
 */
final class ArchiveFolder {
  private static final Duration RETRY_AFTER = Duration.ofHours(1);

  private final Path folder;
  private final Path java;
  private final Path home;

  ArchiveFolder(Path folder, Path java, Path home) {
    this.folder = folder;
    this.java = java;
    this.home = home;
  }

  /**
   * Returns the slot in the installation if it can be written and the user has none of their own.
   */
  static ArchiveFolder choose(Path java, Path home, Path userFolder) throws IOException {
    // The Windows launcher can only compare paths as text, so they stay as it spelled them.
    boolean asText = File.separatorChar == '\\';
    Path realJava = asText ? java : java.toRealPath();
    Path realHome = asText ? home : home.toRealPath();
    String name = Integer.toHexString((realJava + "\n" + realHome).hashCode());
    Path own = userFolder.resolve(name);
    Path shared = realHome.resolve("var").resolve(name);
    return new ArchiveFolder(
        !Files.exists(own) && canWrite(shared) && ClassPath.isArchivable(realHome) ? shared : own,
        realJava,
        realHome);
  }

  /** Returns whether the archive in this folder was made from the jars and the JVM that now run. */
  static boolean isCurrent(Path folder) throws IOException {
    return holdsFingerprint(folder.resolve("made"));
  }

  Path folder() {
    return folder;
  }

  Path home() {
    return home;
  }

  /** Returns what {@link ArchiveJob#main} takes. */
  List<String> arguments() {
    return List.of(folder.toString(), java.toString(), home.toString());
  }

  /**
   * Notes an attempt, unless there was one lately: a job that keeps failing must not keep starting.
   */
  boolean claimAttempt() throws IOException {
    Path attempt = Files.createDirectories(folder).resolve("attempt");
    if (holdsFingerprint(attempt)
        && Files.getLastModifiedTime(attempt)
            .toInstant()
            .plus(RETRY_AFTER)
            .isAfter(Instant.now())) {
      return false;
    }
    Files.writeString(attempt, fingerprint());
    return true;
  }

  /** Puts a finished archive in place. Each step is a rename, so no start sees half of a file. */
  void publish(Path made, String option, String fingerprint) throws IOException {
    Path archive = Files.move(made, folder.resolve("classes"), StandardCopyOption.ATOMIC_MOVE);
    replace("made", fingerprint);
    replace(
        "ready",
        String.join(
            System.lineSeparator(),
            java.toString(),
            home.toString(),
            Integer.toString(Runtime.version().feature()),
            option + archive,
            ""));
  }

  /** Returns the slots beside this one whose Java or installation is gone. */
  List<Path> orphans() throws IOException {
    var orphans = new ArrayList<Path>();
    try (Stream<Path> slots = Files.list(folder.resolve("..").normalize())) {
      for (Path slot :
          slots.filter(other -> Files.isRegularFile(other.resolve("ready"))).toList()) {
        if (Files.readAllLines(slot.resolve("ready")).stream()
            .limit(2)
            .map(Path::of)
            .anyMatch(Files::notExists)) {
          orphans.add(slot);
        }
      }
    }
    return orphans;
  }

  /** Sums up what the JVM itself checks before it uses an archive. */
  static String fingerprint() {
    long sum = 0;
    for (File jar : ClassPath.jars()) {
      sum = 31 * (31 * (31 * sum + jar.getName().hashCode()) + jar.length()) + jar.lastModified();
    }
    return System.getProperty("java.vm.version") + " " + sum;
  }

  private static boolean holdsFingerprint(Path file) throws IOException {
    return Files.exists(file)
        && Arrays.equals(Files.readAllBytes(file), fingerprint().getBytes(UTF_8));
  }

  private void replace(String name, String text) throws IOException {
    Files.move(
        Files.writeString(folder.resolve(name + ".new"), text),
        folder.resolve(name),
        StandardCopyOption.ATOMIC_MOVE);
  }

  private static boolean canWrite(Path path) {
    Path existing = path;
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    return existing != null && Files.isDirectory(existing) && Files.isWritable(existing);
  }
}
