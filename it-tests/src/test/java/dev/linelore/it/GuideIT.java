package dev.linelore.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.testkit.TestRepository;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs each command of the guide in its sample repository, and holds the guide to what it prints.
 */
class GuideIT {
  private static final Pattern SESSION = Pattern.compile("(?s)```console\n(.*?)```");

  @Test
  void eachCommandPrintsWhatTheGuideShows(@TempDir Path scratch) throws IOException {
    Path docs = Installation.project().resolve("docs");
    TestRepository home = TestRepository.create(scratch);
    Path sample = scratch.resolve("sample");
    assertThat(Installation.built().through(docs.resolve("sample.sh")).run(home, sample.toString()))
        .isEqualTo(new Run(0, "", ""));
    // The sample's remote is a folder, which the guide fetches from.
    Installation shell =
        Installation.built()
            .with(
                "PATH",
                Installation.built().home().resolve("bin")
                    + File.pathSeparator
                    + System.getenv("PATH"))
            .with("LINELORE_OFFLINE", "0")
            .with("GIT_ALLOW_PROTOCOL", "ssh")
            .through(Path.of("/bin/sh"));
    List<String> sessions =
        SESSION
            .matcher(Files.readString(docs.resolve("guide.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(sessions).isNotEmpty();

    for (String session : sessions) {
      var printed = new StringBuilder();
      for (String line : session.lines().filter(each -> each.startsWith("$ ")).toList()) {
        Run run = shell.run(home.at(sample.resolve("shop")), "-c", line.substring(2));
        printed.append(line).append('\n').append(run.out()).append(run.err());
      }
      assertThat(printed).hasToString(session);
    }
  }
}
