package dev.linelore.cli.internal.command;

import dev.linelore.api.Attempt;
import dev.linelore.api.Attribution;
import dev.linelore.api.Options;
import dev.linelore.api.Report;
import dev.linelore.cli.internal.output.format.FormatInput;
import dev.linelore.cli.internal.output.json.JsonObject;
import dev.linelore.cli.internal.terminal.OutputDevice;
import java.util.List;

/**
 * What {@link BatchRunner} needs to know of a command that names a pull request for each input.
 *
 * @param <R> the report on one input
 */
interface BatchQuery<R extends Report> {
  /** Returns one attempt for each input, in order. */
  List<Attempt<R>> ask(List<String> inputs, Options options);

  /** Returns the parts of a report that have an answer of their own. */
  List<? extends Attribution> parts(R report);

  /** Returns the same parts, as {@code --format} sees them. */
  List<FormatInput> subjects(R report);

  JsonObject json(R report);

  String text(R report, OutputDevice screen);
}
