package dev.linelore.cli.internal.command;

import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.arguments.Operand;
import dev.linelore.cli.internal.manual.Completion;
import java.util.List;

final class CompletionCommand implements Command {
  @Override
  public CommandSyntax syntax() {
    return CommandSyntax.of("completion", "Print a completion script for a shell.")
        .operand(Operand.oneOf("SHELL", List.of("bash", "zsh"), "The shell."))
        .examples("completion bash > ~/.local/share/bash-completion/completions/linelore")
        .build();
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    boolean bash = invocation.arguments().operands().get(0).equals("bash");
    invocation
        .out()
        .print(bash ? Completion.bash(Commands.program()) : Completion.zsh(Commands.program()));
    return ExitStatus.ANSWERED;
  }
}
