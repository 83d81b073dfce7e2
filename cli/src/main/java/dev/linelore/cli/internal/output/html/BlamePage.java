package dev.linelore.cli.internal.output.html;

import dev.linelore.api.BlameReport;
import dev.linelore.api.Node;
import dev.linelore.api.Reasons;
import dev.linelore.api.Report;
import dev.linelore.api.Span;
import dev.linelore.cli.internal.output.json.JsonObject;
import dev.linelore.cli.internal.output.view.AttributionLabel;
import dev.linelore.cli.internal.output.view.Fact;
import dev.linelore.cli.internal.output.view.Labels;
import dev.linelore.cli.internal.terminal.Browser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The page of a blame, in pieces to print as they come. A span points to its trail of evidence, and
 * a trail to its credit; both are listed once, at the end.
 */
public final class BlamePage {
  private final PageTemplate frame =
      new PageTemplate("blame", "highlight.js", "timeline.js", "sheet.js", "blame.js");
  private final IndexedList labels = new IndexedList();
  private final IndexedList trails = new IndexedList();
  private final IndexedList reasons = new IndexedList();
  private boolean started;

  public String file(BlameReport.File file) {
    String head = started ? "" : frame.head();
    started = true;
    return head
        + PageTemplate.data(
            "file",
            new JsonObject().put("path", file.path()).putEach("spans", file.spans(), this::span));
  }

  public String end(Report report) {
    JsonObject summary =
        new JsonObject()
            .put("credits", labels.items)
            .put("trails", trails.items)
            .put("reasons", reasons.items)
            .put("warnings", report.warnings());
    return PageTemplate.data("summary", summary) + frame.tail();
  }

  private JsonObject span(Span span) {
    AttributionLabel label = AttributionLabel.of(span);
    JsonObject trail =
        new JsonObject()
            .put("credit", labels.indexOf(label.label(), PageTemplate.attribution(label)))
            .putEach("steps", span.nodes(), BlamePage::step)
            .put("explanation", span.explanation())
            .put("hint", span.hint())
            .put(
                "reasons",
                span.reasons()
                    .map(BlamePage::reasons)
                    .map(json -> reasons.indexOf(json.compact(), json)));
    return new JsonObject()
        .put("start", span.startLine())
        .put("trail", trails.indexOf(trail.compact(), trail))
        .put("text", span.text());
  }

  private static JsonObject reasons(Reasons reasons) {
    Stream<String> comments =
        reasons.threads().stream()
            .flatMap(thread -> thread.comments().stream())
            .map(comment -> comment.author().map(name -> name + ": ").orElse("") + comment.body());
    return new JsonObject()
        .put(
            "quotes",
            Stream.of(
                    reasons.description().stream(),
                    reasons.messages().stream().map(Reasons.Message::body),
                    comments)
                .flatMap(texts -> texts)
                .toList())
        .putEach(
            "facts",
            Fact.of(reasons),
            fact ->
                new JsonObject()
                    .put("label", fact.label())
                    .put("name", fact.name())
                    .put("url", fact.url().filter(Browser::isWebPage))
                    .put("detail", fact.detail()));
  }

  private static JsonObject step(Node node) {
    return new JsonObject()
        .put("type", node.type())
        .put("name", Labels.name(node))
        .put("title", Labels.title(node))
        .put("note", node.note())
        .put("method", node.method().id())
        .put("confidence", node.unconfirmed() ? Labels.UNCONFIRMED : Labels.word(node.confidence()))
        .put(
            "author",
            node.commit()
                .filter(commit -> node.pullRequest().isEmpty())
                .map(commit -> commit.mappedAuthor().name()));
  }

  private static final class IndexedList {
    final List<JsonObject> items = new ArrayList<>();
    private final Map<String, Integer> indexes = new HashMap<>();

    int indexOf(String key, JsonObject item) {
      return indexes.computeIfAbsent(
          key,
          absent -> {
            items.add(item);
            return items.size() - 1;
          });
    }
  }
}
