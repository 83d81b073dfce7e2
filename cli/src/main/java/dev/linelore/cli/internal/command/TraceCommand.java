package dev.linelore.cli.internal.command;

import dev.linelore.api.Attempt;
import dev.linelore.api.Location;
import dev.linelore.api.Options;
import dev.linelore.api.Span;
import dev.linelore.api.TraceReport;
import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.arguments.Operand;
import dev.linelore.cli.internal.output.format.FormatInput;
import dev.linelore.cli.internal.output.json.JsonObject;
import dev.linelore.cli.internal.output.json.ReportJson;
import dev.linelore.cli.internal.output.view.AnswerView;
import dev.linelore.cli.internal.terminal.OutputDevice;
import java.util.ArrayList;
import java.util.List;

final class TraceCommand implements Command {
  @Override
  public CommandSyntax syntax() {
    return CommandSyntax.of("trace", "Which pull request brought these lines?")
        .operand(
            Operand.any(
                "FILE",
                "A file, with -L; or FILE:42, FILE:10-20, FILE#L42, FILE::NAME or a permalink."))
        .flags(Flags.LINE, Flags.END_LINE, Flags.REV, Flags.CONTENTS, BatchRunner.STDIN)
        .flags(Flags.TRACKING)
        .flags(Flags.LOOKUP)
        .flags(BatchRunner.FLAGS)
        .flags(Output.flags())
        .flags(Flags.GENERAL)
        .examples(
            "trace src/cart.py:42",
            "trace src/cart.py -L 10,50 --why",
            "trace src/cart.py::Cart.total",
            "trace --stdin --output jsonl < places.txt")
        .build();
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    invocation.arguments().forbidTogether(Flags.CONTENTS, BatchRunner.STDIN);
    return new BatchRunner<>(invocation, new Trace(invocation, new Locations(invocation))).print();
  }

  private record Trace(Invocation invocation, Locations locations)
      implements BatchQuery<TraceReport> {
    @Override
    public List<Attempt<TraceReport>> ask(List<String> inputs, Options options) {
      var places = new ArrayList<Location>();
      for (String input : inputs) {
        places.add(locations.of(input));
      }
      return invocation.lineLore().traceAll(places, options);
    }

    @Override
    public List<Span> parts(TraceReport report) {
      return report.spans();
    }

    @Override
    public List<FormatInput> subjects(TraceReport report) {
      return report.spans().stream().map(span -> FormatInput.of(report.path(), span)).toList();
    }

    @Override
    public String text(TraceReport report, OutputDevice screen) {
      return AnswerView.trace(report, screen);
    }

    @Override
    public JsonObject json(TraceReport report) {
      return ReportJson.trace(report);
    }
  }
}
