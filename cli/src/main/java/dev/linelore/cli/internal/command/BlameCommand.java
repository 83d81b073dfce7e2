package dev.linelore.cli.internal.command;

import dev.linelore.api.BlameReport;
import dev.linelore.api.BlameRequest;
import dev.linelore.api.Options;
import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.arguments.Operand;
import dev.linelore.cli.internal.terminal.Pager;
import java.util.List;
import java.util.concurrent.CancellationException;

final class BlameCommand implements Command {
  @Override
  public CommandSyntax syntax() {
    return CommandSyntax.of("blame", "Show the pull request of every line of these files.")
        .operand(
            Operand.any(
                "PATHSPEC", "Files, folders or git's patterns, such as '*.py' or ':!vendor'."))
        .flags(Flags.LINE, Flags.REV, Flags.WHY, Pathspecs.FROM_FILE, Pathspecs.NUL)
        .flags(Flags.TRACKING)
        .flags(Flags.LOOKUP)
        .flags(Output.flags(Output.HTML))
        .flags(Paging.NO_PAGER)
        .flags(Flags.GENERAL)
        .examples(
            "blame src/cart.py",
            "blame src ':!*.json' --output html > blame.html",
            "blame src/cart.py -L 10,50 --rev v1.0")
        .build();
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    BlameRequest request = request(invocation);
    BlameOutput output = BlameOutput.of(invocation);
    BlameReport report;
    try (Pager pager = Paging.open(invocation)) {
      Options options = invocation.options();
      boolean page = invocation.output() == Output.HTML;
      report =
          invocation
              .lineLore()
              .blame(
                  request,
                  options.toBuilder()
                      .messages(page)
                      .releases(page)
                      .monitor(pager.around(options.monitor()))
                      .build(),
                  file -> pager.print(output.file().apply(file)));
      pager.print(output.end().apply(report));
    } catch (CancellationException leftThePager) {
      return ExitStatus.ANSWERED;
    }
    invocation.warn(invocation.output().isJson() ? List.of() : report.warnings());
    return ExitStatus.ANSWERED;
  }

  private static BlameRequest request(Invocation invocation) {
    BlameRequest files = BlameRequest.of(Pathspecs.of(invocation));
    BlameRequest version = invocation.arguments().get(Flags.REV).map(files::at).orElse(files);
    return invocation.arguments().get(Flags.LINE).map(version::withRange).orElse(version);
  }
}
