package dev.linelore.cli.internal.command;

import dev.linelore.api.LineLoreException;
import dev.linelore.cli.internal.arguments.Arguments;
import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.manual.Help;
import dev.linelore.cli.internal.terminal.Console;
import dev.linelore.cli.internal.terminal.Printer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Runs one command line. Whatever happens, it ends in an exit status and no stack trace. */
public final class Cli {
  /** The options with a value that may come before the command's name. */
  private static final Set<String> LEADING_VALUES = Set.of("-C", "--output", "--remote");

  private Cli() {}

  public static ExitStatus run(List<String> words, Console console) {
    var rest = new ArrayList<>(words);
    Command command = takeCommand(rest);
    if (!(command instanceof RootCommand)) {
      FacadePreloader.start();
    }
    var invocation =
        new Invocation(Arguments.parse(command.syntax(), command.spelledOut(rest)), console);
    try (invocation) {
      ExitStatus status = run(command, invocation);
      invocation.out().flush();
      return status;
    } catch (Printer.ClosedPipeException readerHasEnough) {
      return ExitStatus.ANSWERED;
    } catch (RuntimeException | Error e) {
      LineLoreException error = Failures.explain(e);
      invocation.report(error);
      return ExitStatus.of(error);
    }
  }

  private static ExitStatus run(Command command, Invocation invocation) {
    if (command instanceof RootCommand) {
      return command.run(invocation);
    }
    if (invocation.arguments().has(CommandSyntax.HELP)) {
      invocation.out().print(Help.of(command.syntax(), invocation.screen()));
      return ExitStatus.ANSWERED;
    }
    invocation.arguments().check();
    return command.run(invocation);
  }

  /**
   * Removes the command's name from the words; a place in its stead means a trace. Only that
   * command's parser is ever built.
   */
  private static Command takeCommand(List<String> words) {
    int index = 0;
    while (index < words.size() && words.get(index).startsWith("-")) {
      index += LEADING_VALUES.contains(words.get(index)) ? 2 : 1;
    }
    if (index < words.size() && words.get(index).equals("help")) {
      words.set(index++, CommandSyntax.HELP.name());
    }
    Optional<Command> command =
        index < words.size() ? Commands.named(words.get(index)) : Optional.empty();
    if (command.isEmpty()) {
      boolean place =
          index < words.size()
              && (words.get(index).contains(":") || words.get(index).contains("#L"));
      return place ? new TraceCommand() : new RootCommand();
    }
    words.remove(index);
    return command.get();
  }
}
