package dev.linelore.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.testkit.TestRepository;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of {@code docs/java-api.md}, with only the modules that it lists. */
class JavaApiGuideIT {
  private static final Pattern EXAMPLE =
      Pattern.compile("(?s)```java\n(.*?)```\\s*```text\n(.*?)```");
  private static final Pattern MODULE = Pattern.compile("<artifactId>(linelore-[a-z0-9-]+)<");

  @Test
  void eachExamplePrintsWhatTheGuideShows(@TempDir Path scratch) throws IOException {
    String guide = Files.readString(Installation.project().resolve("docs/java-api.md"));
    List<MatchResult> examples = EXAMPLE.matcher(guide).results().toList();
    assertThat(examples).isNotEmpty().hasSize(guide.split("```java", -1).length - 1);
    TestRepository shop = TestRepository.create(scratch);
    shop.mergePr(12, "cart.py", TestRepository.code("cart"));
    shop.squashPr(13, "cart.py", TestRepository.code("cart") + TestRepository.code("tax"));
    Path program = Files.writeString(scratch.resolve("Examples.java"), program(examples));
    Installation java =
        Installation.built().through(Path.of(System.getProperty("java.home"), "bin", "java"));

    Run run =
        java.run(shop, "-XX:TieredStopAtLevel=1", "-cp", classPath(guide), program.toString());

    assertThat(run.out())
        .as(run.err())
        .isEqualTo(
            examples.stream().map(example -> example.group(2)).collect(Collectors.joining()));
    assertThat(run.status()).isZero();
  }

  private static String program(List<MatchResult> examples) {
    return """
        import dev.linelore.api.*;
        import java.nio.file.*;
        import java.time.*;
        import java.util.*;
        import java.util.concurrent.*;
        import java.util.concurrent.atomic.*;
        class Examples { public static void main(String[] arguments) { %s } }
        """
        .formatted(
            examples.stream()
                .map(example -> "{\n" + example.group(1) + "}\n")
                .collect(Collectors.joining()));
  }

  private static String classPath(String guide) throws IOException {
    List<String> modules = MODULE.matcher(guide).results().map(module -> module.group(1)).toList();
    List<String> jars = new ArrayList<>();
    Set<String> found = new HashSet<>();
    try (Stream<Path> lib = Files.list(Installation.built().home().resolve("lib"))) {
      for (Path jar : lib.toList()) {
        String artifact = jar.getFileName().toString().replaceFirst("-[0-9].*", "");
        if (!artifact.startsWith("linelore-") || modules.contains(artifact)) {
          jars.add(jar.toString());
          found.add(artifact);
        }
      }
    }
    assertThat(found).containsAll(modules);
    return String.join(File.pathSeparator, jars);
  }
}
