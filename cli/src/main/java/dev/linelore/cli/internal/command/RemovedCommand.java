package dev.linelore.cli.internal.command;

import dev.linelore.api.LineLore;
import dev.linelore.api.Location;
import dev.linelore.api.Options;
import dev.linelore.api.RemovalReport;
import dev.linelore.cli.internal.arguments.Arguments;
import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.arguments.Flag;
import dev.linelore.cli.internal.arguments.Operand;
import dev.linelore.cli.internal.arguments.UsageErrors;
import dev.linelore.cli.internal.output.json.ViewJson;
import dev.linelore.cli.internal.output.view.RemovalView;
import java.nio.file.Path;
import java.util.Optional;

final class RemovedCommand implements Command {
  private static final Flag OLD =
      Flag.value(
          Flags.REV.name(),
          "OLD",
          "A revision that had the lines. Without -L, all of them are meant.");

  @Override
  public CommandSyntax syntax() {
    return CommandSyntax.of("removed", "Which pull request deleted this file, or these lines?")
        .operand(Operand.one("PATH", "A file as it was called, or a permalink to old lines."))
        .flags(Flags.LINE, Flags.END_LINE, OLD, Flags.NO_AST)
        .flags(Flags.LOOKUP)
        .flags(Output.flags())
        .flags(Flags.GENERAL)
        .examples("removed src/legacy.py", "removed src/cart.py -L 40,45 --rev v1.0")
        .build();
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    String path = invocation.arguments().operands().get(0);
    LineLore lineLore = invocation.lineLore();
    Options options = invocation.options();
    RemovalReport report =
        oldLines(path, invocation)
            .map(lines -> lineLore.removed(lines, options))
            .orElseGet(() -> lineLore.removed(Path.of(path), options));
    return invocation.answer(
        () -> ViewJson.removed(report),
        () -> RemovalView.of(report, invocation.screen()),
        report.warnings());
  }

  /** Returns the lines that are meant, unless it is the file itself. */
  private static Optional<Location> oldLines(String path, Invocation invocation) {
    Arguments arguments = invocation.arguments();
    if (path.contains("://")) {
      return Optional.of(new Locations(invocation).of(path));
    }
    boolean ranged =
        arguments.has(Flags.LINE)
            || arguments.has(Flags.END_LINE)
            || path.matches(".+((:|#L)\\d[-+,L\\d]*|::.+)");
    if (ranged && !arguments.has(OLD)) {
      throw UsageErrors.mistake(
          "lines need --rev", "name a revision that still had them, such as --rev v1.0");
    }
    return arguments
        .get(OLD)
        .map(
            old ->
                ranged
                    ? new Locations(invocation).of(path)
                    : Location.of(Path.of(path), "1,").at(old));
  }
}
