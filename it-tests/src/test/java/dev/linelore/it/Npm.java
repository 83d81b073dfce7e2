package dev.linelore.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Runs npm, with the user's own settings. */
public final class Npm {
  private static final Duration TIMEOUT = Duration.ofMinutes(10);

  private Npm() {}

  /** Runs a command that must succeed. */
  public static void run(Path folder, String... arguments) throws IOException {
    Path log = Files.createTempFile("npm", ".log");
    var npm = new ProcessBuilder("npm").directory(folder.toFile()).redirectErrorStream(true);
    npm.command().addAll(List.of(arguments));

    int status = Installation.await(npm.redirectOutput(log.toFile()).start(), TIMEOUT);

    assertThat(status).as(Files.readString(log)).isZero();
    Files.delete(log);
  }
}
