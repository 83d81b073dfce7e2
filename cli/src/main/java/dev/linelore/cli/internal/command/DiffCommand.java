package dev.linelore.cli.internal.command;

import dev.linelore.api.DiffReport;
import dev.linelore.api.DiffRequest;
import dev.linelore.api.Options;
import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.arguments.Flag;
import dev.linelore.cli.internal.arguments.Operand;
import dev.linelore.cli.internal.output.json.ViewJson;
import dev.linelore.cli.internal.output.markdown.MarkdownView;
import dev.linelore.cli.internal.output.view.AnswerView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

final class DiffCommand implements Command {
  private static final Flag CACHED =
      Flag.toggle("--staged --cached", "Take the index as the new side.");

  @Override
  public CommandSyntax syntax() {
    return CommandSyntax.of(
            "diff", "Which pull requests wrote the lines that a change deletes or rewrites?")
        .operand(
            Operand.any(
                "REV",
                "The sides as git diff takes them: none, A, A B, A..B, A...B or A^!. Pathspecs go after --."))
        .flags(CACHED, Flags.WHY)
        .flags(Flags.TRACKING)
        .flags(Flags.LOOKUP)
        .flags(Output.flags(Output.MARKDOWN))
        .flags(Paging.NO_PAGER)
        .flags(Flags.GENERAL)
        .examples("diff", "diff main...HEAD --why --output markdown", "diff 'a1b2c3d^!' -- src")
        .build();
  }

  /** People add the form of the output to a finished command line, after its pathspecs. */
  @Override
  public List<String> spelledOut(List<String> words) {
    int dashes = words.indexOf("--");
    int size = words.size();
    int trailing =
        dashes >= 0 && dashes < size - 2 && words.get(size - 2).equals("--output")
            ? 2
            : dashes >= 0 && words.get(size - 1).equals("--json") ? 1 : 0;
    var spelled = new ArrayList<>(words);
    Collections.rotate(spelled, trailing);
    return spelled;
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    boolean cached = invocation.arguments().has(CACHED);
    Options options =
        invocation.options().toBuilder().messages(!invocation.output().isJson()).build();
    DiffReport report =
        Pathspecs.afterRevisions(
            invocation,
            (revisions, pathspecs) ->
                invocation
                    .lineLore()
                    .diff(
                        (cached ? DiffRequest.staged(revisions) : DiffRequest.of(revisions))
                            .withPathspecs(pathspecs),
                        options));
    return Paging.answer(
        invocation,
        () -> ViewJson.diff(report),
        () ->
            invocation.output() == Output.MARKDOWN
                ? MarkdownView.diff(report, options.why())
                : AnswerView.diff(report, options.why(), invocation.screen()),
        report.warnings());
  }
}
