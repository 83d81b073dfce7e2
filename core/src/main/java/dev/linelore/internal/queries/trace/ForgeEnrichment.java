package dev.linelore.internal.queries.trace;

import dev.linelore.api.PullRequest;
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
    Optional<PullRequest> answer = resolution.pullRequest();
    return depth == 0 || answer.isEmpty()
        ? resolution
        : resolution.followedBy(
            new GraphWalk(session.forge()).issuesOf(answer.get().number(), depth));
  }

  Optional<Reasons> reasonsOfLines(Resolution resolution, Supplier<List<LineOrigin.Place>> places) {
    return session.options().why()
        ? resolution.pullRequest().flatMap(answer -> finder().ofLines(answer, places.get()))
        : Optional.empty();
  }

  Optional<Reasons> reasonsOfCommit(Resolution resolution) {
    return session.options().why()
        ? resolution.pullRequest().flatMap(finder()::ofCommit)
        : Optional.empty();
  }

  private ReasonFinder finder() {
    return new ReasonFinder(session.forge(), session.repository());
  }
}
