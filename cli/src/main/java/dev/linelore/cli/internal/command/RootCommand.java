package dev.linelore.cli.internal.command;

import dev.linelore.api.LineLoreException;
import dev.linelore.cli.internal.arguments.Arguments;
import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.arguments.Flag;
import dev.linelore.cli.internal.arguments.Operand;
import dev.linelore.cli.internal.arguments.ProgramVersion;
import dev.linelore.cli.internal.arguments.SpellingSuggestions;
import dev.linelore.cli.internal.arguments.UsageErrors;
import dev.linelore.cli.internal.manual.Description;
import dev.linelore.cli.internal.manual.Help;
import java.util.List;

/** What runs when no command is named. */
final class RootCommand implements Command {
  private static final Flag VERSION = Flag.toggle("-V --version", "Print the version.");
  private static final Flag DESCRIBE =
      Flag.toggle("--describe", "Print every command and option as JSON.");

  @Override
  public CommandSyntax syntax() {
    return CommandSyntax.of("linelore", "Which pull request brought this line, and why?")
        .operand(Operand.any("COMMAND", "What to ask."))
        .flags(DESCRIBE, VERSION)
        .flags(Output.flags())
        .flags(Flags.DIRECTORY)
        .examples("src/cart.py:42", "diff main...HEAD", "commit HEAD~3 --why", "help trace")
        .build();
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    if (!arguments.operands().isEmpty()) {
      throw unknown(arguments.operands().get(0));
    }
    arguments.check();
    if (arguments.has(VERSION)) {
      invocation.out().line(ProgramVersion.number());
    } else if (arguments.has(DESCRIBE)) {
      invocation.print(Description.of(Commands.program()));
    } else {
      invocation.out().print(Help.of(Commands.program(), invocation.screen()));
      return arguments.has(CommandSyntax.HELP) ? ExitStatus.ANSWERED : ExitStatus.USAGE;
    }
    return ExitStatus.ANSWERED;
  }

  private static LineLoreException unknown(String word) {
    List<String> names = Commands.program().commandNames();
    String hint =
        word.contains(".")
            ? "to trace a line of it, run `linelore " + word + ":LINE`"
            : SpellingSuggestions.nearest(word, names)
                .map(name -> "did you mean " + name + "?")
                .orElse("use one of: " + String.join(", ", names));
    return UsageErrors.mistake("unknown command '" + word + "'", hint);
  }
}
