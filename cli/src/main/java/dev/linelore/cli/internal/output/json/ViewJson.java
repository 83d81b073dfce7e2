package dev.linelore.cli.internal.output.json;

import dev.linelore.api.BlameReport;
import dev.linelore.api.Commit;
import dev.linelore.api.DiffReport;
import dev.linelore.api.HistoryReport;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Reasons;
import dev.linelore.api.RemovalReport;
import dev.linelore.api.ShortlogReport;
import dev.linelore.cli.internal.output.view.AttributionLabel;
import dev.linelore.cli.internal.output.view.Labels;
import dev.linelore.cli.internal.output.view.SpanGroup;
import java.util.HashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;

/**
 * The JSON of {@code blame}, {@code diff}, {@code history}, {@code removed} and {@code shortlog}.
 */
public final class ViewJson {
  private ViewJson() {}

  /** Returns the whole of a blame, from the results of {@link #file}. */
  public static JsonObject blame(List<JsonObject> files, BlameReport report) {
    return new JsonObject().put("files", files).putAll(afterFiles(report));
  }

  public static JsonObject file(BlameReport.File file) {
    return new JsonObject()
        .put("path", file.path())
        .putEach("spans", file.spans(), ReportJson::span);
  }

  /** Returns the members of a blame that follow its files. */
  public static JsonObject afterFiles(BlameReport report) {
    return new JsonObject()
        .putEach("pullRequests", report.pullRequests(), NodeJson::of)
        .putAll(ReportJson.metadata(report));
  }

  public static JsonObject diff(DiffReport report) {
    var reasons = new HashMap<String, Reasons>();
    for (SpanGroup group : SpanGroup.of(report)) {
      group.reasons().ifPresent(found -> reasons.put(AttributionLabel.of(group).label(), found));
    }
    return new JsonObject()
        .put("base", report.base())
        .putEach("files", report.files(), ViewJson::file)
        .putEach(
            "pullRequests",
            report.pullRequests(),
            node ->
                NodeJson.of(node)
                    .put(
                        "reasons",
                        Optional.ofNullable(reasons.get(Labels.name(node))).map(NodeJson::reasons)))
        .putAll(ReportJson.metadata(report));
  }

  public static JsonObject history(HistoryReport report) {
    return new JsonObject()
        .put("path", report.path())
        .putEach("changes", report.changes(), ViewJson::change)
        .putAll(ReportJson.metadata(report));
  }

  public static JsonObject removed(RemovalReport report) {
    return part(report.principal())
        .putEach("parts", report.parts(), ViewJson::part)
        .putAll(ReportJson.metadata(report));
  }

  public static JsonObject shortlog(ShortlogReport report) {
    return new JsonObject()
        .putEach("groups", report.groups(), ViewJson::group)
        .putAll(ReportJson.metadata(report));
  }

  private static JsonObject change(HistoryReport.Change change) {
    return new JsonObject()
        .put("sha", change.commit().id())
        .put("kind", change.kind())
        .put("path", change.path())
        .putAll(lines(change.lines()))
        .put("subject", change.commit().subject())
        .putAll(ReportJson.attribution(change))
        .put("prTitle", change.pullRequest().flatMap(PullRequest::title))
        .put("prUrl", change.pullRequest().flatMap(PullRequest::url));
  }

  private static JsonObject part(RemovalReport.Part part) {
    return new JsonObject()
        .put("fate", part.fate())
        .put("path", part.path())
        .putAll(lines(part.lines()))
        .put("newPath", part.newPath())
        .put("newLine", part.newLine())
        .putEach("nodes", part.nodes(), NodeJson::of)
        .putAll(ReportJson.attribution(part));
  }

  private static JsonObject lines(NavigableMap<Integer, String> lines) {
    return lines.isEmpty()
        ? new JsonObject()
        : new JsonObject()
            .put("startLine", lines.firstKey())
            .put("endLine", lines.lastKey())
            .put("text", String.join("\n", lines.values()));
  }

  private static JsonObject group(ShortlogReport.Group group) {
    return new JsonObject()
        .put("name", group.name())
        .put("count", group.entries().size())
        .putEach("entries", group.entries(), ViewJson::entry);
  }

  private static JsonObject entry(ShortlogReport.Entry entry) {
    return new JsonObject()
        .put("prNumber", entry.pullRequest().map(PullRequest::number))
        .put("prUrl", entry.pullRequest().flatMap(PullRequest::url))
        .put("title", entry.title())
        .put("reverted", Optional.of(true).filter(yes -> entry.reverted()))
        .putEach("commits", entry.commits(), Commit::id);
  }
}
