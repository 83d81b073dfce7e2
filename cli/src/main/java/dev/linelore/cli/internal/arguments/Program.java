package dev.linelore.cli.internal.arguments;

import java.util.List;

/**
 * The whole command line.
 *
 * @param root what is taken without a command
 */
public record Program(Syntax root, List<Syntax> commands) {
  public List<String> commandNames() {
    return commands.stream().map(Syntax::name).toList();
  }
}
