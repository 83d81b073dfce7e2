package dev.linelore.internal.queries.graph;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.GraphReport;
import dev.linelore.api.GraphRequest;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Node;
import dev.linelore.api.PullRequest;
import dev.linelore.internal.forge.ForgeSession;
import dev.linelore.spi.Forge;
import java.util.List;
import java.util.Optional;

/** Follows the links between issues and pull requests, across projects. */
public final class GraphWalk {
  private static final int MAX_DEPTH = 10;

  private final ForgeSession session;

  public GraphWalk(ForgeSession session) {
    this.session = session;
  }

  /**
   * Walks from the start of a request. A failure further out is a warning, beside what was found.
   *
   * @throws LineLoreException if the start does not exist, or the forge cannot be asked for it
   */
  public Graph walk(GraphRequest request) {
    requireDepth(request.depth());
    Forge strict =
        session
            .forge(
                problem -> {
                  throw problem;
                })
            .orElseThrow(session::noForge);
    return from(start(request, strict), request.depth());
  }

  /**
   * Returns the issues within some links of a pull request, nearest first. A failure is a warning.
   */
  public List<Node> issuesOf(PullRequest pullRequest, int depth) {
    requireDepth(depth);
    return from(Traversal.nodeOf(pullRequest), depth).vertices().stream()
        .map(GraphReport.Vertex::node)
        .filter(node -> node.type() == Node.Type.ISSUE)
        .toList();
  }

  private Graph from(Node start, int depth) {
    Optional<Forge> forge = session.forge(session::warn);
    if (forge.isEmpty()) {
      session.warn(session.noForge());
      return new Graph(List.of(), List.of());
    }
    return new Traversal(forge.get(), session::warn).from(start, depth);
  }

  private static Node start(GraphRequest request, Forge forge) {
    int number = request.number();
    Optional<Node> start = Optional.empty();
    if (number > 0) {
      start =
          request.startsAtIssue()
              ? forge.issue(number).map(Traversal::nodeOf)
              : forge.pullRequest(number).map(Traversal::nodeOf);
    }
    return start.orElseThrow(
        () ->
            new LineLoreException(
                request.startsAtIssue() ? ErrorCode.ISSUE_NOT_FOUND : ErrorCode.PR_NOT_FOUND,
                forge.project()
                    + " shows no "
                    + (request.startsAtIssue() ? "issue " : "pull request ")
                    + number,
                "try `linelore graph "
                    + (request.startsAtIssue() ? "pr " : "issue ")
                    + number
                    + "`; `linelore health` says whether the project can be seen"));
  }

  private static void requireDepth(int depth) {
    if (depth < 0 || depth > MAX_DEPTH) {
      throw new LineLoreException(
          ErrorCode.LIMIT_EXCEEDED,
          "a graph cannot have a depth of " + depth,
          "give a depth from 0 to " + MAX_DEPTH);
    }
  }

  /** The vertices breadth first, and the edges in the order found. */
  public record Graph(List<GraphReport.Vertex> vertices, List<GraphReport.Edge> edges) {}
}
