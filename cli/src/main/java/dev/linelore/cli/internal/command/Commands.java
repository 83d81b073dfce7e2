package dev.linelore.cli.internal.command;

import dev.linelore.cli.internal.arguments.Program;
import java.util.List;
import java.util.Optional;

/** Every command, in the order that help lists them. */
public final class Commands {
  private static final List<Command> ALL =
      List.of(
          new TraceCommand(),
          new CommitCommand(),
          new BlameCommand(),
          new DiffCommand(),
          new HistoryCommand(),
          new RemovedCommand(),
          new ShortlogCommand(),
          new GraphCommand(),
          new HealthCommand(),
          new FetchCommand(),
          new CacheCommand(),
          new PluginsCommand(),
          new ServeCommand(),
          new CompletionCommand());

  private Commands() {}

  static Optional<Command> named(String name) {
    for (Command command : ALL) {
      if (command.syntax().name().equals(name)) {
        return Optional.of(command);
      }
    }
    return Optional.empty();
  }

  public static Program program() {
    return new Program(new RootCommand().syntax(), ALL.stream().map(Command::syntax).toList());
  }
}
