package dev.linelore.cli.internal.command;

import dev.linelore.api.HealthReport;
import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.output.json.ReportJson;
import dev.linelore.cli.internal.output.view.StatusView;

final class HealthCommand implements Command {
  @Override
  public CommandSyntax syntax() {
    return CommandSyntax.of("health", "Say what works here, and how to get more.")
        .flags(Flags.REMOTE, Flags.OFFLINE)
        .flags(Output.flags())
        .flags(Flags.GENERAL)
        .build();
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    HealthReport health = invocation.lineLore().health(invocation.options());
    return invocation.answer(
        () -> ReportJson.health(health),
        () -> StatusView.health(health, invocation.screen()),
        health.warnings());
  }
}
