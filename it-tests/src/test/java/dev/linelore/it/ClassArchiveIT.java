package dev.linelore.it;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassArchiveIT {
  @TempDir Path scratch;
  private TestRepository shop;

  @BeforeEach
  void createRepository() {
    shop = TestRepository.create(scratch);
    shop.mergePr(12, "a.py", code("cart"));
  }

  @Test
  void theBuildLeavesOneThatHoldsARealTrace() throws IOException {
    assumeTrue(
        Installation.project().toRealPath().toString().matches("[\\w/.-]+"),
        "in a path such as one with a space, the first run makes it, as the other test shows");

    assertATraceIsArchived(Installation.built());
  }

  @Test
  void isMadeInTheUsersFolderIfItMustAndOutlivesChangesToTheInstallation()
      throws IOException, InterruptedException {
    Installation copy =
        Installation.built().copyTo(scratch.resolve("my tools/linelore")).with("LINELORE_OPTS", "");
    Files.writeString(copy.home().resolve("var"), "Not even root can make a folder here.");

    assertThat(copy.run(shop, "trace", "a.py:1", "-q")).isEqualTo(new Run(0, "12\n", ""));
    Path slot = onlyEntry(scratch.resolve("home/.cache/linelore/startup"), "");
    awaitJob(slot);
    assertATraceIsArchived(copy);

    String made = Files.readString(slot.resolve("made"));
    Files.setLastModifiedTime(
        onlyEntry(copy.home().resolve("lib"), "picocli"), FileTime.fromMillis(0));
    Files.delete(onlyEntry(copy.home().resolve("lib"), "linelore-cache-h2"));

    assertThat(copy.run(shop, "trace", "a.py:1", "-q").out()).isEqualTo("12\n");
    awaitJob(slot);
    assertThat(slot.resolve("made")).content().isNotEqualTo(made);
    assertATraceIsArchived(copy);
  }

  private void assertATraceIsArchived(Installation installation) throws IOException {
    Run run =
        installation
            .with(
                "LINELORE_OPTS",
                "-Dlinelore.warmup=false -Xlog:class+load:file=../classes.log::filecount=0")
            .run(shop, "trace", "a.py:1", "-q");
    assertThat(run.out()).isEqualTo("12\n");
    List<String> loaded = Files.readAllLines(scratch.resolve("classes.log"));
    assertThat(loaded)
        .anyMatch(line -> line.contains("cli.internal.Main source: shared"))
        .anyMatch(line -> line.contains("org.eclipse.jgit."));
    assertThat(loaded)
        .as("a record's generated equals or hashCode, whose first use takes 25 ms")
        .noneMatch(line -> line.contains("java.lang.runtime.ObjectMethods"));
    assertThat(loaded.stream().filter(line -> !line.contains("shared objects file")).count())
        .as("classes from outside the archive")
        .isLessThan(loaded.size() / 10);
  }

  /** The job is no child of this JVM, so only its files show that it has finished. */
  private static void awaitJob(Path slot) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + Duration.ofMinutes(3).toNanos();
    while (Files.exists(slot.resolve("scratch"))
        || !Files.exists(slot.resolve("ready"))
        || Files.mismatch(slot.resolve("made"), slot.resolve("attempt")) >= 0) {
      assertThat(deadline - System.nanoTime()).as("time left for the job").isPositive();
      Thread.sleep(100);
    }
  }

  private static Path onlyEntry(Path folder, String prefix) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> found =
          entries.filter(entry -> entry.getFileName().toString().startsWith(prefix)).toList();
      assertThat(found).hasSize(1);
      return found.get(0);
    }
  }
}
