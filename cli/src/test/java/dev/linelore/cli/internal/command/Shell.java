package dev.linelore.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.cli.internal.terminal.Console;
import dev.linelore.cli.internal.terminal.OutputDevice;
import dev.linelore.testkit.TestRepository;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;

/** Runs command lines in this JVM, in a repository's folder and environment. */
public record Shell(TestRepository repository) {
  /** How a command ended, and what it printed. */
  public record Result(ExitStatus status, String out, String err) {}

  public Result run(String... words) {
    return pipe("", words);
  }

  public Result pipe(String input, String... words) {
    return run(OutputDevice.NONE, repository.environment(), input, words);
  }

  Result run(OutputDevice screen, Map<String, String> environment, String input, String... words) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    Console console =
        Console.of(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            err,
            environment,
            repository.path());
    ExitStatus status = Cli.run(List.of(words), console.withScreens(screen, screen));
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
