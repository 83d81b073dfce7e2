package dev.linelore.cli.internal.command;

import dev.linelore.api.LineLoreException;
import dev.linelore.cli.internal.arguments.CommandSyntax;
import java.util.List;

/** A command. To add one, implement this and list it in {@link Commands}. */
public interface Command {
  /** Returns what it takes. This is called for commands that do not run, so it does no work. */
  CommandSyntax syntax();

  /** Returns the typed words with any shorthand that the parser cannot read written out. */
  default List<String> spelledOut(List<String> words) {
    return words;
  }

  /**
   * Asks the facade and prints the answer.
   *
   * @throws LineLoreException if there is no answer
   */
  ExitStatus run(Invocation invocation);
}
