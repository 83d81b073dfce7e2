package dev.linelore.cli.internal.command;

import dev.linelore.api.GraphReport;
import dev.linelore.api.GraphRequest;
import dev.linelore.cli.internal.arguments.Arguments;
import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.arguments.Flag;
import dev.linelore.cli.internal.arguments.Operand;
import dev.linelore.cli.internal.output.json.ReportJson;
import dev.linelore.cli.internal.output.view.Diagrams;
import dev.linelore.cli.internal.output.view.GraphView;
import java.util.List;

final class GraphCommand implements Command {
  private static final Flag DEPTH =
      Flag.value("--depth", "N", "How many links to follow; 1 by default.");

  @Override
  public CommandSyntax syntax() {
    return CommandSyntax.of("graph", "Show the issues and pull requests linked to one.")
        .operand(Operand.oneOf("KIND", List.of("pr", "issue"), "What to start from."))
        .operand(Operand.one("NUMBER", "Its number."))
        .flags(DEPTH, Flags.REMOTE, Flags.OFFLINE, Flags.NO_CACHE, Flags.CACHE_ONLY)
        .flags(Output.flags(Output.MERMAID, Output.DOT))
        .flags(Flags.GENERAL)
        .examples("graph pr 12", "graph issue 7 --depth 2 --output mermaid")
        .build();
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    int number = arguments.citedNumber(1);
    int depth = arguments.number(DEPTH, 0, Flags.DEEPEST_GRAPH).orElse(1);
    GraphRequest start =
        arguments.operands().get(0).equals("pr")
            ? GraphRequest.pullRequest(number)
            : GraphRequest.issue(number);
    GraphReport graph = invocation.lineLore().graph(start.withDepth(depth), invocation.options());
    return invocation.answer(
        () -> ReportJson.graph(graph), () -> text(graph, invocation), graph.warnings());
  }

  private static String text(GraphReport graph, Invocation invocation) {
    return switch (invocation.output()) {
      case MERMAID -> Diagrams.mermaid(graph);
      case DOT -> Diagrams.dot(graph);
      default -> GraphView.of(graph, invocation.screen());
    };
  }
}
