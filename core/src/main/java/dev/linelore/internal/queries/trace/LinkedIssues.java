package dev.linelore.internal.queries.trace;

import dev.linelore.api.Node;
import dev.linelore.internal.lookup.Resolution;
import dev.linelore.internal.queries.graph.GraphWalk;
import dev.linelore.internal.session.Session;
import java.util.Optional;

/** Adds the issues linked to a pull request, where the options ask for them. */
final class LinkedIssues {
  private final Session session;

  LinkedIssues(Session session) {
    this.session = session;
  }

  Resolution addTo(Resolution resolution) {
    int depth = session.options().graphDepth();
    Optional<Node> answer = resolution.answer();
    return depth == 0 || answer.isEmpty()
        ? resolution
        : resolution.followedBy(
            new GraphWalk(session.forgeOf(answer.get()))
                .issuesOf(resolution.pullRequest().orElseThrow(), depth));
  }
}
