package dev.linelore.cli.internal.command;

import dev.linelore.api.HistoryReport;
import dev.linelore.api.Location;
import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.arguments.Operand;
import dev.linelore.cli.internal.output.format.FormatInput;
import dev.linelore.cli.internal.output.format.PrettyFormat;
import dev.linelore.cli.internal.output.json.ViewJson;
import dev.linelore.cli.internal.output.view.HistoryView;
import java.util.Optional;

final class HistoryCommand implements Command {
  @Override
  public CommandSyntax syntax() {
    return CommandSyntax.of("history", "List every change that these lines went through.")
        .operand(
            Operand.one(
                "FILE",
                "A file, with -L; or FILE:42, FILE:10-20, FILE#L42, FILE::NAME or a permalink."))
        .flags(
            Flags.LINE,
            Flags.END_LINE,
            Flags.REV,
            Flags.CONTENTS,
            Flags.NO_AST,
            Flags.IGNORE_REV,
            Flags.IGNORE_REVS_FILE)
        .flags(Flags.LOOKUP)
        .flags(Flags.FORMAT, Flags.DATE)
        .flags(Output.flags())
        .flags(Paging.NO_PAGER)
        .flags(Flags.GENERAL)
        .examples(
            "history src/cart.py:42",
            "history src/cart.py::Cart.total",
            "history src/cart.py -L 10,20 --format '%as %(pr) %s'")
        .build();
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    Optional<PrettyFormat> format = invocation.format();
    Location location = new Locations(invocation).of(invocation.arguments().operands().get(0));
    HistoryReport report = invocation.lineLore().history(location, invocation.options());
    if (format.isEmpty()) {
      return Paging.answer(
          invocation,
          () -> ViewJson.history(report),
          () -> HistoryView.of(report, invocation.screen()),
          report.warnings());
    }
    for (HistoryReport.Change change : report.changes()) {
      invocation.out().write(format.get().bytes(FormatInput.of(change)));
      invocation.out().line("");
    }
    invocation.warn(report.warnings());
    return ExitStatus.ANSWERED;
  }
}
