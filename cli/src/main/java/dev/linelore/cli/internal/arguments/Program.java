package dev.linelore.cli.internal.arguments;

import java.util.List;

/**
 * The whole command line.
 *
 * @param root what is taken without a command
 */
public record Program(CommandSyntax root, List<CommandSyntax> commands) {
  public List<String> commandNames() {
    return commands.stream().map(CommandSyntax::name).toList();
  }
}
