package dev.linelore.cli.internal.output.json;

import dev.linelore.api.Attribution;
import dev.linelore.api.CacheReport;
import dev.linelore.api.Commit;
import dev.linelore.api.CommitReport;
import dev.linelore.api.FetchReport;
import dev.linelore.api.GraphReport;
import dev.linelore.api.HealthReport;
import dev.linelore.api.Node;
import dev.linelore.api.PluginReport;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Report;
import dev.linelore.api.Report.Feature;
import dev.linelore.api.Span;
import dev.linelore.api.TraceReport;
import java.util.ArrayList;
import java.util.Set;
import java.util.TreeMap;

/** Each command's report as the JSON that docs/output.md describes. */
public final class ReportJson {
  private ReportJson() {}

  public static JsonObject trace(TraceReport report) {
    var nodes = new ArrayList<JsonObject>();
    var spans = new ArrayList<JsonObject>();
    for (Span span : report.spans()) {
      var indexes = new ArrayList<Integer>();
      for (Node node : span.nodes()) {
        indexes.add(nodes.size());
        nodes.add(NodeJson.of(node));
      }
      spans.add(span(span).put("nodeIndexes", indexes));
    }
    return new JsonObject()
        .put("path", report.path())
        .put("nodes", nodes)
        .put("spans", spans)
        .putAll(metadata(report));
  }

  public static JsonObject commit(CommitReport report) {
    return new JsonObject()
        .putEach("nodes", report.nodes(), NodeJson::of)
        .putAll(attribution(report))
        .put("reasons", report.reasons().map(NodeJson::reasons))
        .putAll(metadata(report));
  }

  /** Returns a span without its nodes. */
  public static JsonObject span(Span span) {
    return new JsonObject()
        .put("startLine", span.startLine())
        .put("endLine", span.endLine())
        .putAll(attribution(span))
        .put("originPath", span.originPath())
        .put("reasons", span.reasons().map(NodeJson::reasons));
  }

  public static JsonObject graph(GraphReport report) {
    return new JsonObject()
        .putEach(
            "nodes",
            report.vertices(),
            vertex -> new JsonObject().put("id", vertex.key()).putAll(NodeJson.of(vertex.node())))
        .putEach(
            "edges",
            report.edges(),
            edge ->
                new JsonObject()
                    .put("from", edge.from())
                    .put("to", edge.to())
                    .put("relation", edge.relation()))
        .putAll(levelAndWarnings(report));
  }

  public static JsonObject health(HealthReport report) {
    return new JsonObject()
        .put("gitVersion", report.gitVersion())
        .put("repository", report.repository())
        .put("commitGraph", report.commitGraph())
        .put("bloomFilter", report.bloomFilter())
        .put("shallow", report.shallow())
        .put("partial", report.partial())
        .put("remote", report.remote())
        .put("project", report.project())
        .put("platform", report.platform())
        .put("tokenSource", report.tokenSource())
        .put("requestsLeft", report.requestsLeft())
        .put("pullRefs", report.pullRefs())
        .put("hints", report.hints())
        .putAll(levelAndWarnings(report));
  }

  public static JsonObject fetch(FetchReport report) {
    return new JsonObject()
        .put("remote", report.remote())
        .put("refsBefore", report.refsBefore())
        .put("refsAfter", report.refsAfter())
        .putAll(levelAndWarnings(report));
  }

  public static JsonObject plugins(PluginReport report) {
    return new JsonObject()
        .putEach("plugins", report.plugins(), ReportJson::plugin)
        .put("warnings", report.warnings());
  }

  public static JsonObject cache(CacheReport report) {
    var entries = new JsonObject();
    new TreeMap<>(report.entries()).forEach(entries::put);
    return new JsonObject()
        .put("folder", report.folder())
        .put("files", report.files())
        .put("bytes", report.bytes())
        .put("entries", entries)
        .put("warnings", report.warnings());
  }

  /** Returns the members with which every report about a repository ends. */
  public static JsonObject levelAndWarnings(Report report) {
    return new JsonObject()
        .put("operatingLevel", report.operatingLevel().number())
        .put("warnings", report.warnings());
  }

  private static JsonObject plugin(PluginReport.Plugin plugin) {
    return new JsonObject()
        .put("kind", plugin.kind())
        .put("id", plugin.id())
        .put("cost", plugin.cost())
        .put("jar", plugin.jar())
        .put("replaces", plugin.replaces());
  }

  static JsonObject attribution(Attribution attribution) {
    return new JsonObject()
        .put("outcome", attribution.outcome())
        .put("sha", attribution.origin().map(Commit::id))
        .put("prNumber", attribution.pullRequest().map(PullRequest::number))
        .put("explanation", attribution.explanation())
        .put("hint", attribution.hint());
  }

  static JsonObject metadata(Report report) {
    Set<Feature> features = report.features();
    JsonObject flags =
        new JsonObject()
            .put("astDiff", features.contains(Feature.AST_DIFF))
            .put("deepTrace", features.contains(Feature.DEEP_TRACE))
            .put("commitGraph", features.contains(Feature.COMMIT_GRAPH))
            .put("graphql", features.contains(Feature.GRAPHQL));
    return new JsonObject().put("featureFlags", flags).putAll(levelAndWarnings(report));
  }
}
