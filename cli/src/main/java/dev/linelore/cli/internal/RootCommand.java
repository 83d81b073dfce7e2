package dev.linelore.cli.internal;

import dev.linelore.cli.internal.command.Command;
import dev.linelore.cli.internal.command.Commands;
import dev.linelore.cli.internal.command.ExitStatus;
import dev.linelore.cli.internal.command.Flags;
import dev.linelore.cli.internal.command.Invocation;
import dev.linelore.cli.internal.syntax.Flag;
import dev.linelore.cli.internal.syntax.Operand;
import dev.linelore.cli.internal.syntax.Syntax;
import dev.linelore.cli.internal.syntax.Usage;
import dev.linelore.cli.internal.syntax.Version;
import java.util.stream.Collectors;

/** What runs when no command is named. */
final class RootCommand implements Command {
  private static final Flag VERSION = Flag.toggle("-V --version", "Print the version.");

  @Override
  public Syntax syntax() {
    return Syntax.of("linelore", "Which pull request brought this line, and why?")
        .operand(Operand.any("COMMAND", "What to ask."))
        .flags(VERSION, Flags.DIRECTORY)
        .build();
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    if (invocation.arguments().has(VERSION)) {
      invocation.out().line(Version.number());
      return ExitStatus.ANSWERED;
    }
    throw Usage.mistake(
        "no such command",
        "use one of: "
            + Commands.syntaxes().stream().map(Syntax::name).collect(Collectors.joining(", ")));
  }
}
