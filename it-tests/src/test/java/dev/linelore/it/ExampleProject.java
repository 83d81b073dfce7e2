package dev.linelore.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * A Maven project under {@code it-tests/examples}, built as a stranger would build it.
 *
 * <p>It gets a local repository of its own, where core's jars are all there is of linelore. The
 * rest comes from what the outer build downloaded, so an example pins the root pom's versions.
 */
public final class ExampleProject {
  private static final Path WORK = Installation.project().resolve("it-tests/target/examples");
  private static final Map<String, ExampleProject> BUILT = new HashMap<>();

  private final Path jar;

  private ExampleProject(Path jar) {
    this.jar = jar;
  }

  /** Builds a copy of the example with this folder name, once in a run. */
  public static synchronized ExampleProject build(String name) {
    return BUILT.computeIfAbsent(
        name,
        key -> {
          try {
            Files.createDirectories(WORK);
            publishCore();
            return new ExampleProject(runMaven(copy(name)));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** Returns the jar that it made. */
  public Path jar() {
    return jar;
  }

  /** Copies the built installation to a new folder, and drops the jar into its {@code plugins}. */
  public Installation installIn(Path folder) {
    Installation copy = Installation.built().copyTo(folder);
    try {
      Files.copy(jar, copy.home().resolve("plugins").resolve(jar.getFileName()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return copy;
  }

  private static void publishCore() throws IOException {
    Path root = Installation.project();
    Properties built = new Properties();
    try (InputStream in =
        Files.newInputStream(root.resolve("core/target/maven-archiver/pom.properties"))) {
      built.load(in);
    }
    String version = built.getProperty("version");
    publish(root.resolve("pom.xml"), "linelore", version, ".pom");
    publish(root.resolve("core/pom.xml"), "linelore-core", version, ".pom");
    for (String suffix : List.of(".jar", "-tests.jar")) {
      publish(
          root.resolve("core/target/linelore-core-" + version + suffix),
          "linelore-core",
          version,
          suffix);
    }
  }

  private static void publish(Path file, String artifact, String version, String suffix)
      throws IOException {
    Path folder = WORK.resolve("repository/dev/linelore").resolve(artifact).resolve(version);
    Path published = Files.createDirectories(folder).resolve(artifact + "-" + version + suffix);
    Files.copy(file, published, StandardCopyOption.REPLACE_EXISTING);
  }

  private static Path copy(String name) throws IOException {
    Path source = Installation.project().resolve("it-tests/examples").resolve(name);
    Path copy = Files.createTempDirectory(WORK, name).resolve(name);
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(path -> !path.startsWith(source.resolve("target"))).toList()) {
        Files.copy(file, copy.resolve(source.relativize(file)));
      }
    }
    return copy;
  }

  private static Path runMaven(Path project) throws IOException {
    String settings = writeSettings().toString();
    Path log = project.resolve("build.log");
    ProcessBuilder maven =
        new ProcessBuilder(
                maven(),
                "-B",
                "-q",
                "-U",
                "-s",
                settings,
                "-gs",
                settings,
                "-Dmaven.repo.local=" + WORK.resolve("repository"),
                "package")
            .directory(project.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
    maven.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    assertThat(Installation.await(maven.start())).as(Files.readString(log)).isZero();
    try (Stream<Path> files = Files.list(project.resolve("target"))) {
      return files.filter(file -> file.toString().endsWith(".jar")).findFirst().orElseThrow();
    }
  }

  private static String maven() {
    String home = System.getProperty("maven.home");
    return home == null ? "mvn" : Path.of(home, "bin", "mvn").toString();
  }

  private static Path writeSettings() throws IOException {
    String downloads =
        System.getProperty("localRepository", System.getProperty("user.home") + "/.m2/repository");
    return Files.writeString(
        WORK.resolve("settings.xml"),
        """
        <settings><mirrors><mirror>
          <id>outer-build</id><mirrorOf>*</mirrorOf><url><![CDATA[%s]]></url>
        </mirror></mirrors></settings>
        """
            .formatted(Path.of(downloads).toUri()));
  }
}
