package dev.linelore.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds the sample replies of Bitbucket and Azure DevOps to their vendors' models, from npm. */
@Tag("external")
class PublishedModelsIT {
  private static final Path WORK = Installation.project().resolve("it-tests/target/models");

  @BeforeAll
  static void installModels() throws IOException {
    Files.createDirectories(WORK);
    for (String file : List.of("package.json", "models.ts")) {
      Files.copy(
          Installation.project().resolve("it-tests/src/test/node").resolve(file),
          WORK.resolve(file),
          StandardCopyOption.REPLACE_EXISTING);
    }
    Npm.run(WORK, "install", "--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline");
  }

  @Test
  void everySampleFitsAndAMisspeltMemberWouldNot() throws IOException {
    assertThat(check(samples())).isEmpty();
    assertThat(
            check(
                samples()
                    .replace("merge_commit", "merged_as")
                    .replace("latestCommit", "tip")
                    .replace("rightFileStart", "start")))
        .contains("merged_as", "tip", "start");
  }

  private static String samples() throws IOException {
    var source = new StringBuilder("import type { Samples } from './models';\n");
    for (String module : List.of("platform-bitbucket", "platform-azure")) {
      try (Stream<Path> files =
          Files.list(
              Installation.project().resolve(module).resolve("src/test/resources/samples"))) {
        for (Path file : files.toList()) {
          String name = file.getFileName().toString();
          source.append(
              "export const %s: Samples['%s'] = %s;\n"
                  .formatted(
                      name.replaceAll("\\W", "_"),
                      name.replaceFirst("(-\\d)?\\.json", ""),
                      Files.readString(file)));
        }
      }
    }
    return source.toString();
  }

  private static String check(String source) throws IOException {
    Files.writeString(WORK.resolve("samples.ts"), source);
    return Run.of(
            WORK,
            "node",
            "node_modules/typescript/bin/tsc",
            "--strict",
            "--noEmit",
            "--skipLibCheck",
            "--target",
            "es2022",
            "--module",
            "commonjs",
            "samples.ts")
        .out();
  }
}
