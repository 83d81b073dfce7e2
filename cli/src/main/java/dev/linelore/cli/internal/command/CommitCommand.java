package dev.linelore.cli.internal.command;

import dev.linelore.api.Attempt;
import dev.linelore.api.CommitReport;
import dev.linelore.api.Options;
import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.arguments.Operand;
import dev.linelore.cli.internal.output.format.FormatInput;
import dev.linelore.cli.internal.output.json.JsonObject;
import dev.linelore.cli.internal.output.json.ReportJson;
import dev.linelore.cli.internal.output.view.AnswerView;
import dev.linelore.cli.internal.terminal.OutputDevice;
import java.util.List;

final class CommitCommand implements Command {
  @Override
  public CommandSyntax syntax() {
    return CommandSyntax.of("commit", "Which pull request landed these commits?")
        .operand(Operand.any("REV", "A commit, as git names it."))
        .flags(BatchRunner.STDIN)
        .flags(Flags.LOOKUP)
        .flags(BatchRunner.FLAGS)
        .flags(Output.flags())
        .flags(Flags.GENERAL)
        .examples("commit HEAD~3", "commit 697f7b9 --web", "commit --stdin -q < commits.txt")
        .build();
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    return new BatchRunner<>(invocation, new Lookup(invocation)).print();
  }

  private record Lookup(Invocation invocation) implements BatchQuery<CommitReport> {
    @Override
    public List<Attempt<CommitReport>> ask(List<String> inputs, Options options) {
      return invocation.lineLore().commitAll(inputs, options);
    }

    @Override
    public List<CommitReport> parts(CommitReport report) {
      return List.of(report);
    }

    @Override
    public List<FormatInput> subjects(CommitReport report) {
      return List.of(FormatInput.of(report));
    }

    @Override
    public String text(CommitReport report, OutputDevice screen) {
      return AnswerView.commit(report, screen);
    }

    @Override
    public JsonObject json(CommitReport report) {
      return ReportJson.commit(report);
    }
  }
}
