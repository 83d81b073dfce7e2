package dev.linelore.internal.queries.graph;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.GraphReport;
import dev.linelore.api.Issue;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Node;
import dev.linelore.api.PullRequest;
import dev.linelore.api.TrackingMethod;
import dev.linelore.spi.Forge;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** One breadth-first walk, which visits nothing twice and stops growing at a bound. */
final class Traversal {
  static final int MAX_VERTICES = 200;

  private final Forge forge;
  private final Consumer<LineLoreException> warnings;
  private final Map<String, GraphReport.Vertex> vertices = new LinkedHashMap<>();
  private final Set<GraphReport.Edge> edges = new LinkedHashSet<>();
  private boolean full;

  Traversal(Forge forge, Consumer<LineLoreException> warnings) {
    this.forge = forge;
    this.warnings = warnings;
  }

  static Node nodeOf(PullRequest pullRequest) {
    return Node.builder(Node.Type.PULL_REQUEST, TrackingMethod.ISSUE_LINK)
        .pullRequest(pullRequest)
        .build();
  }

  static Node nodeOf(Issue issue) {
    return Node.builder(Node.Type.ISSUE, TrackingMethod.ISSUE_LINK).issue(issue).build();
  }

  GraphWalk.Graph from(Node start, int depth) {
    var first = new Vertex(keyOf(start), start);
    vertices.put(identity(first.key()), first);
    List<Vertex> level = List.of(first);
    for (int distance = 0; distance < depth; distance++) {
      var next = new ArrayList<Vertex>();
      for (Vertex vertex : level) {
        if (!full) {
          next.addAll(expand(vertex));
        }
      }
      level = next;
    }
    if (full) {
      warnings.accept(
          new LineLoreException(
              ErrorCode.LIMIT_EXCEEDED,
              "the graph is cut at " + MAX_VERTICES + " issues and pull requests",
              "use a smaller depth, or start further out"));
    }
    return new GraphWalk.Graph(List.copyOf(vertices.values()), List.copyOf(edges));
  }

  /** Adds a vertex's links, and returns the neighbours that are new. */
  private List<Vertex> expand(Vertex vertex) {
    var added = new ArrayList<Vertex>();
    var relation =
        vertex.node().issue().isPresent()
            ? GraphReport.Relation.REFERENCED_BY
            : GraphReport.Relation.CLOSES;
    for (Node node : neighboursOf(vertex.node())) {
      var neighbour = new Vertex(keyOf(node), node);
      GraphReport.Vertex known = vertices.get(identity(neighbour.key()));
      if (known != null) {
        edges.add(new Edge(vertex.key(), known.key(), relation));
      } else if (vertices.size() < MAX_VERTICES) {
        vertices.put(identity(neighbour.key()), neighbour);
        edges.add(new Edge(vertex.key(), neighbour.key(), relation));
        added.add(neighbour);
      } else {
        full = true;
      }
    }
    return added;
  }

  private List<Node> neighboursOf(Node node) {
    return node.issue().isPresent()
        ? forge.pullRequestsReferencing(node.issue().get()).stream().map(Traversal::nodeOf).toList()
        : forge.issuesClosedBy(node.pullRequest().orElseThrow()).stream()
            .map(Traversal::nodeOf)
            .toList();
  }

  private String keyOf(Node node) {
    if (node.issue().isPresent()) {
      return key("issue:", node.issue().get().project(), node.issue().get().number());
    }
    PullRequest pullRequest = node.pullRequest().orElseThrow();
    return key("pr:", pullRequest.project(), pullRequest.number());
  }

  private String key(String kind, Optional<String> project, int number) {
    return kind
        + project.filter(path -> !forge.isProject(path)).map(path -> path + "#").orElse("")
        + number;
  }

  /** Forges ignore the case of a project's path. */
  private static String identity(String key) {
    return key.toLowerCase(Locale.ROOT);
  }

  private record Vertex(String key, Node node) implements GraphReport.Vertex {}

  private record Edge(String from, String to, GraphReport.Relation relation)
      implements GraphReport.Edge {}
}
