package dev.linelore.internal.queries.trace;

import dev.linelore.api.Node;
import dev.linelore.api.Reasons;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.internal.lookup.Resolution;
import dev.linelore.internal.queries.graph.GraphWalk;
import dev.linelore.internal.queries.reasons.ReasonFinder;
import dev.linelore.internal.session.Session;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Adds what the forge knows behind an answer, where the options ask for it. */
final class ForgeEnrichment {
  private final Session session;

  ForgeEnrichment(Session session) {
    this.session = session;
  }

  Resolution withIssues(Resolution resolution) {
    int depth = session.options().graphDepth();
    Optional<Node> answer = resolution.answer();
    return depth == 0 || answer.isEmpty()
        ? resolution
        : resolution.followedBy(
            new GraphWalk(session.forgeOf(answer.get()))
                .issuesOf(resolution.pullRequest().orElseThrow().number(), depth));
  }

  Optional<Reasons> reasonsOfLines(Resolution resolution, Supplier<List<LineOrigin.Place>> places) {
    return session.options().why()
        ? resolution
            .pullRequest()
            .flatMap(answer -> finder(resolution).ofLines(answer, places.get()))
        : Optional.empty();
  }

  Optional<Reasons> reasonsOfCommit(Resolution resolution) {
    return session.options().why()
        ? resolution.pullRequest().flatMap(answer -> finder(resolution).ofCommit(answer))
        : Optional.empty();
  }

  private ReasonFinder finder(Resolution resolution) {
    return new ReasonFinder(
        session.forgeOf(resolution.answer().orElseThrow()), session.repository());
  }
}
