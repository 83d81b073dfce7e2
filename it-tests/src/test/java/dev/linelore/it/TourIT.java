package dev.linelore.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the README's first command, and holds the README's example to what it prints. */
class TourIT {
  @Test
  void theTourPrintsTheAnswerThatTheReadmeShows(@TempDir Path scratch) throws IOException {
    // A link to the installation stands in for the script that builds it.
    Path docs = Files.createDirectories(scratch.resolve("a checkout/docs"));
    Path tour =
        Files.copy(
            Installation.project().resolve("docs/tour.sh"),
            docs.resolve("tour.sh"),
            StandardCopyOption.COPY_ATTRIBUTES);
    Files.createSymbolicLink(
        docs.resolve("sample.sh"), Installation.project().resolve("docs/sample.sh"));
    Files.createSymbolicLink(
        docs.resolveSibling("linelore"), Installation.built().home().resolve("bin/linelore"));
    String readme = Files.readString(Installation.project().resolve("README.md"));
    String example =
        readme
            .substring(readme.indexOf("    $ linelore"), readme.indexOf("\nWith JDK"))
            .stripTrailing()
            .stripIndent();

    Run run = Installation.built().through(tour).run(TestRepository.create(scratch));

    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains(example, "#15  Ship light parcels free", "No pull request found");
  }
}
