package dev.linelore.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** An installed linelore, run as a process. Immutable. */
public final class Installation {
  private static final Duration TIMEOUT = Duration.ofSeconds(90);

  private final Path home;
  private final Path launcher;
  private final Map<String, String> variables;

  private Installation(Path home, Path launcher, Map<String, String> variables) {
    this.home = home;
    this.launcher = launcher;
    this.variables = variables;
  }

  /** Returns the root of the checkout. */
  public static Path project() {
    return Path.of(System.getProperty("linelore.project", "..")).toAbsolutePath().normalize();
  }

  /** Returns what the build left in {@code cli/target}. Tests do not change it. */
  public static Installation built() {
    return at(project().resolve("cli/target/linelore"));
  }

  /**
   * Returns the installation in a folder. It starts no background job that could outlive a test.
   */
  public static Installation at(Path home) {
    return new Installation(
        home,
        home.resolve("bin/linelore"),
        Map.of(
            "JAVA_HOME",
            System.getProperty("java.home"),
            "LINELORE_OPTS",
            "-Dlinelore.warmup=false"));
  }

  /** Copies it to a new folder, without its class archive, so that a test may change it. */
  public Installation copyTo(Path folder) {
    try (Stream<Path> files = Files.walk(home)) {
      Files.createDirectories(folder.getParent());
      for (Path file : files.filter(path -> !path.startsWith(home.resolve("var"))).toList()) {
        Files.copy(file, folder.resolve(home.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Installation(folder, folder.resolve("bin/linelore"), variables);
  }

  /** Returns the folder that holds {@code bin}, {@code lib} and {@code plugins}. */
  public Path home() {
    return home;
  }

  /** Returns it with a variable that overrides the repository's environment. */
  public Installation with(String name, String value) {
    var more = new HashMap<>(variables);
    more.put(name, value);
    return new Installation(home, launcher, more);
  }

  /** Returns it as started by another program, such as a link to its launcher. */
  public Installation through(Path program) {
    return new Installation(home, program, variables);
  }

  /** Returns the process, not yet started, for a test that talks to it while it runs. */
  public ProcessBuilder process(TestRepository repository, String... arguments) {
    var command = new ArrayList<>(List.of(launcher.toString()));
    command.addAll(List.of(arguments));
    var builder = new ProcessBuilder(command).directory(repository.path().toFile());
    builder.environment().clear();
    builder.environment().putAll(repository.environment());
    builder.environment().putAll(variables);
    return builder;
  }

  /** Runs it in a repository's folder and environment, with no input. */
  public Run run(TestRepository repository, String... arguments) {
    return run(repository, new byte[0], arguments);
  }

  /** Runs it with this on standard input. */
  public Run run(TestRepository repository, byte[] input, String... arguments) {
    try {
      Path in = Files.write(Files.createTempFile("linelore", ".in"), input);
      Path out = Files.createTempFile("linelore", ".out");
      Path err = Files.createTempFile("linelore", ".err");
      Process process =
          process(repository, arguments)
              .redirectInput(in.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start();
      int status = await(process);
      Files.delete(in);
      return new Run(status, take(out), take(err));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a process's exit status. One that hangs is killed, and fails the test. */
  public static int await(Process process) {
    return await(process, TIMEOUT);
  }

  static int await(Process process, Duration timeout) {
    try {
      return process.onExit().orTimeout(timeout.toSeconds(), TimeUnit.SECONDS).join().exitValue();
    } finally {
      process.toHandle().destroyForcibly();
    }
  }

  private static String take(Path file) throws IOException {
    String text = new String(Files.readAllBytes(file), UTF_8);
    Files.delete(file);
    return text;
  }
}
