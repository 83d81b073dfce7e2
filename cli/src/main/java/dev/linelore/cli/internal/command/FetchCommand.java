package dev.linelore.cli.internal.command;

import dev.linelore.api.FetchReport;
import dev.linelore.api.LineLore;
import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.arguments.Flag;
import dev.linelore.cli.internal.output.json.ReportJson;
import dev.linelore.cli.internal.output.view.StatusView;

final class FetchCommand implements Command {
  private static final Flag REMOVE = Flag.toggle("--remove", "Delete the refs that fetch made.");

  @Override
  public CommandSyntax syntax() {
    return CommandSyntax.of(
            "fetch", "Fetch pull request refs, so that rebased work resolves offline.")
        .flags(REMOVE, Flags.REMOTE, Flags.OFFLINE)
        .flags(Output.flags())
        .flags(Flags.GENERAL)
        .build();
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    boolean remove = invocation.arguments().has(REMOVE);
    LineLore lineLore = invocation.lineLore();
    FetchReport report =
        remove
            ? lineLore.removeFetched(invocation.options())
            : lineLore.fetch(invocation.options());
    return invocation.answer(
        () -> ReportJson.fetch(report),
        () -> remove ? StatusView.removed(report) : StatusView.fetched(report),
        report.warnings());
  }
}
