package dev.linelore.cli.internal;

import dev.linelore.cli.internal.command.Cli;
import dev.linelore.cli.internal.command.ExitStatus;
import dev.linelore.cli.internal.command.Failures;
import dev.linelore.cli.internal.startup.ArchiveJob;
import dev.linelore.cli.internal.startup.Training;
import dev.linelore.cli.internal.terminal.Console;
import dev.linelore.cli.internal.terminal.Messages;
import java.util.List;

/** The process that the launcher starts. */
public final class Main implements Thread.UncaughtExceptionHandler {
  private final Console console = Console.ofProcess();

  private Main() {}

  public static void main(String[] words) {
    var main = new Main();
    Thread.setDefaultUncaughtExceptionHandler(main);
    System.setOut(System.err); // What a plugin prints must not mix with the answer.
    if (Boolean.getBoolean(Training.PROPERTY)) {
      Training.run(main.console);
    }
    ExitStatus status = Cli.run(List.of(words), main.console);
    ArchiveJob.startIfNeeded();
    System.exit(status.code());
  }

  @Override
  public void uncaughtException(Thread thread, Throwable thrown) {
    new Messages(console.err(), console.errScreen(), false).error(Failures.explain(thrown));
  }
}
