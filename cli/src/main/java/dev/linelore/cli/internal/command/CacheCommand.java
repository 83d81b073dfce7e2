package dev.linelore.cli.internal.command;

import dev.linelore.api.CacheReport;
import dev.linelore.api.CacheScope;
import dev.linelore.cli.internal.arguments.Arguments;
import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.arguments.Flag;
import dev.linelore.cli.internal.arguments.Operand;
import dev.linelore.cli.internal.output.json.ReportJson;
import dev.linelore.cli.internal.output.view.StatusView;
import java.util.List;

final class CacheCommand implements Command {
  private static final Flag ALL =
      Flag.toggle("--all", "Every repository's cache, not only this one's.");
  private static final Flag DRY_RUN =
      Flag.toggle("-n --dry-run", "List what clear would delete, and keep it.");

  @Override
  public CommandSyntax syntax() {
    return CommandSyntax.of("cache", "Describe or clear the cache.")
        .operand(Operand.oneOf("ACTION", List.of("stats", "clear"), "What to do."))
        .flags(ALL, DRY_RUN)
        .flags(Output.flags())
        .flags(Flags.GENERAL)
        .examples("cache stats", "cache clear --all -n")
        .build();
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    CacheScope scope = arguments.has(ALL) ? CacheScope.ALL : CacheScope.REPOSITORY;
    if (arguments.operands().get(0).equals("stats")) {
      CacheReport held = invocation.lineLore().cacheStats(scope);
      return invocation.answer(
          () -> ReportJson.cache(held),
          () -> StatusView.cache(held, invocation.screen()),
          held.warnings());
    }
    boolean dryRun = arguments.has(DRY_RUN);
    CacheReport cleared =
        dryRun ? invocation.lineLore().cacheStats(scope) : invocation.lineLore().clearCache(scope);
    return invocation.answer(
        () -> ReportJson.cache(cleared).put("deleted", !dryRun),
        () -> StatusView.cleared(cleared, dryRun),
        cleared.warnings());
  }
}
