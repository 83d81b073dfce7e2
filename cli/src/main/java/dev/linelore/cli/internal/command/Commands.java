package dev.linelore.cli.internal.command;

import dev.linelore.cli.internal.syntax.Syntax;
import java.util.List;
import java.util.Optional;

/** Every command, in the order that help lists them. */
public final class Commands {
  private static final List<Command> ALL = List.of(new TraceCommand(), new CommitCommand());

  private Commands() {}

  public static Optional<Command> named(String name) {
    for (Command command : ALL) {
      if (command.syntax().name().equals(name)) {
        return Optional.of(command);
      }
    }
    return Optional.empty();
  }

  public static List<Syntax> syntaxes() {
    return ALL.stream().map(Command::syntax).toList();
  }
}
