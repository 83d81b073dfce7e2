package dev.linelore.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LauncherIT {
  private static final String VERSION = "\\d+\\.\\d+\\.\\d+\\S*\n";

  @TempDir Path scratch;
  private TestRepository shop;

  @BeforeEach
  void createRepository() {
    shop = TestRepository.create(scratch);
  }

  @Test
  void runsThroughAChainOfLinksIntoAPathWithSpaces() throws IOException {
    Installation copy = Installation.built().copyTo(scratch.resolve("my tools/line lore"));
    Files.createSymbolicLink(
        scratch.resolve("first link"), Path.of("my tools/line lore/bin/linelore"));
    Path link = Files.createSymbolicLink(scratch.resolve("second"), scratch.resolve("first link"));

    Run run = copy.through(link).run(shop, "--version");

    assertThat(run.out()).matches(VERSION);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void letsTheUsersOptionsWin() {
    Run run =
        Installation.built()
            .with(
                "LINELORE_OPTS",
                "-Dlinelore.warmup=false -XX:+UseParallelGC -XX:TieredStopAtLevel=3 -XX:+PrintFlagsFinal")
            .run(shop, "--version");

    assertThat(run.status()).isZero();
    assertThat(run.err())
        .containsPattern("UseParallelGC += true")
        .containsPattern("TieredStopAtLevel += 3");
  }

  @Test
  void saysThatJavaIsMissing() {
    Run run =
        Installation.built()
            .with("JAVA_HOME", "")
            .with("PATH", scratch.toString())
            .run(shop, "--version");

    assertThat(run)
        .isEqualTo(
            new Run(
                1,
                "",
                """
        error: Java is not installed, or not on the PATH
        hint: install Java 17 or later, or set JAVA_HOME
        """));
  }

  @ParameterizedTest
  @CsvSource({"1.8.0_402, 8", "11.0.22, 11"})
  void saysThatJavaIsTooOld(String version, int feature) throws IOException {
    Path java = Files.createDirectories(scratch.resolve("old/bin")).resolve("java");
    Files.writeString(
        java, "#!/bin/sh\necho 'openjdk version \"" + version + "\" 2024-01-16' >&2\n");
    Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));

    Run run =
        Installation.built()
            .with("JAVA_HOME", scratch.resolve("old").toString())
            .run(shop, "--version");

    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("needs Java 17 or later", "is Java " + feature + "\n");
  }
}
