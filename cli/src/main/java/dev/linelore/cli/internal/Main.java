package dev.linelore.cli.internal;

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
    System.exit(Cli.run(List.of(words), main.console).code());
  }

  @Override
  public void uncaughtException(Thread thread, Throwable thrown) {
    new Messages(console.err(), console.errScreen(), false).error(Failures.explain(thrown));
  }
}
