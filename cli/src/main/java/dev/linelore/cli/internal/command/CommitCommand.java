package dev.linelore.cli.internal.command;

import dev.linelore.api.Attempt;
import dev.linelore.api.CommitReport;
import dev.linelore.api.Options;
import dev.linelore.cli.internal.arguments.Operand;
import dev.linelore.cli.internal.arguments.Syntax;
import dev.linelore.cli.internal.output.format.Subject;
import dev.linelore.cli.internal.output.json.JsonObject;
import dev.linelore.cli.internal.output.json.ReportJson;
import dev.linelore.cli.internal.output.view.AnswerView;
import dev.linelore.cli.internal.terminal.Screen;
import java.util.List;

final class CommitCommand implements Command {
  @Override
  public Syntax syntax() {
    return Syntax.of("commit", "Which pull request landed these commits?")
        .operand(Operand.any("REV", "A commit, as git names it."))
        .flags(Answers.STDIN)
        .flags(Flags.LOOKUP)
        .flags(Answers.FLAGS)
        .flags(Output.flags())
        .flags(Flags.GENERAL)
        .examples("commit HEAD~3", "commit 697f7b9 --web", "commit --stdin -q < commits.txt")
        .build();
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    return new Answers<>(invocation, new Lookup(invocation)).print();
  }

  private record Lookup(Invocation invocation) implements Question<CommitReport> {
    @Override
    public List<Attempt<CommitReport>> ask(List<String> inputs, Options options) {
      return invocation.lineLore().commitAll(inputs, options);
    }

    @Override
    public List<CommitReport> parts(CommitReport report) {
      return List.of(report);
    }

    @Override
    public List<Subject> subjects(CommitReport report) {
      return List.of(Subject.of(report));
    }

    @Override
    public String text(CommitReport report, Screen screen) {
      return AnswerView.commit(report, screen);
    }

    @Override
    public JsonObject json(CommitReport report) {
      return ReportJson.commit(report);
    }
  }
}
