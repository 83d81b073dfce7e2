package dev.linelore.it.promises;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.it.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.TreeSet;

/**
 * A checked-in list of facts that users may rely on, one to a line. Lines are only ever added: a
 * missing fact breaks the promise that a program keeps working in later releases.
 */
final class Baseline {
  private Baseline() {}

  static void check(String name, Collection<String> current) throws IOException {
    Path file = Installation.project().resolve("it-tests/baselines").resolve(name);
    List<String> promised = Files.readAllLines(file);
    var broken = new TreeSet<>(promised);
    broken.removeAll(new HashSet<>(current));
    assertThat(broken).as("promised in %s, but removed or changed", file).isEmpty();

    Path candidate =
        Files.write(
            Installation.project().resolve("it-tests/target").resolve(name),
            new TreeSet<>(current));
    var added = new TreeSet<>(current);
    added.removeAll(new HashSet<>(promised));
    assertThat(added)
        .as("new, and promised for good once released; to accept, copy %s to %s", candidate, file)
        .isEmpty();
  }
}
