package dev.linelore.cli.internal.command;

import dev.linelore.cli.internal.arguments.Flag;
import dev.linelore.cli.internal.output.json.JsonObject;
import dev.linelore.cli.internal.terminal.Pager;
import java.util.List;
import java.util.function.Supplier;

/** How the commands with long answers use the pager. */
final class Paging {
  static final Flag NO_PAGER = Flag.toggle("--no-pager", "Print straight to the terminal.");

  private Paging() {}

  static Pager open(Invocation invocation) {
    boolean wanted =
        invocation.screen().terminal()
            && invocation.output() == Output.HUMAN
            && !invocation.arguments().has(NO_PAGER);
    return new Pager(
        wanted, invocation::out, invocation.console().environment(), invocation.directory());
  }

  /** As {@link Invocation#answer}, with the warnings once the pager has ended. */
  static ExitStatus answer(
      Invocation invocation,
      Supplier<JsonObject> json,
      Supplier<String> text,
      List<String> warnings) {
    if (invocation.output().isJson()) {
      invocation.print(json.get());
      return ExitStatus.ANSWERED;
    }
    try (Pager pager = open(invocation)) {
      pager.print(text.get());
    }
    invocation.warn(warnings);
    return ExitStatus.ANSWERED;
  }
}
