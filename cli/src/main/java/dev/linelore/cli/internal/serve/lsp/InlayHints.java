package dev.linelore.cli.internal.serve.lsp;

import dev.linelore.api.Span;
import dev.linelore.cli.internal.output.view.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintLabelPart;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** A hint on the first line of each run that shares a pull request, unless it is all blank. */
final class InlayHints {
  private InlayHints() {}

  static List<InlayHint> of(List<Span> spans, EditorRange wanted) {
    var hints = new ArrayList<InlayHint>();
    for (List<Span> run : runs(spans)) {
      Span first = run.get(0);
      boolean blank = run.stream().flatMap(span -> span.text().stream()).allMatch(String::isBlank);
      if (first.answer().isPresent() && !blank && wanted.contains(first.startLine())) {
        LineSummary.of(first).ifPresent(summary -> hints.add(hint(first, summary)));
      }
    }
    return hints;
  }

  private static List<List<Span>> runs(List<Span> spans) {
    var runs = new ArrayList<List<Span>>();
    Optional<String> above = Optional.empty();
    for (Span span : spans) {
      Optional<String> pullRequest = span.answer().map(Labels::name);
      if (runs.isEmpty() || !pullRequest.equals(above)) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(span);
      above = pullRequest;
    }
    return runs;
  }

  private static InlayHint hint(Span span, LineSummary summary) {
    var label = new InlayHintLabelPart((summary.label() + " " + summary.title()).strip());
    span.answer().flatMap(EditorCommands::open).ifPresent(label::setCommand);
    var end = new Position(span.startLine() - 1, span.text().get(0).length());
    var hint = new InlayHint(end, Either.forRight(List.of(label)));
    hint.setPaddingLeft(true);
    if (summary.url() != null) {
      hint.setTooltip(summary.url());
    }
    return hint;
  }
}
