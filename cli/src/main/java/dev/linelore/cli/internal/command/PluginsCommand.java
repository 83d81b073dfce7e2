package dev.linelore.cli.internal.command;

import dev.linelore.api.PluginReport;
import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.output.json.ReportJson;
import dev.linelore.cli.internal.output.view.StatusView;

final class PluginsCommand implements Command {
  @Override
  public CommandSyntax syntax() {
    return CommandSyntax.of(
            "plugins",
            "List each strategy, adapter and cache that was found. Cheaper strategies run first.")
        .flags(Output.flags())
        .flags(Flags.GENERAL)
        .build();
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    PluginReport report = invocation.lineLore().plugins();
    return invocation.answer(
        () -> ReportJson.plugins(report),
        () -> StatusView.plugins(report, invocation.screen()),
        report.warnings());
  }
}
