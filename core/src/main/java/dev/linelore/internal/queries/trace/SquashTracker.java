package dev.linelore.internal.queries.trace;

import dev.linelore.api.Attempt;
import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.Node;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Role;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.lookup.Resolution;
import dev.linelore.internal.session.Session;
import dev.linelore.spi.History;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the commit inside a squashed pull request that wrote a line, where its head is here. */
final class SquashTracker {
  private final Session session;
  private final Map<String, Optional<List<LineOrigin>>> tracked = new HashMap<>();

  SquashTracker(Session session) {
    this.session = session;
  }

  Optional<CommitId> writerOf(LineOrigin.Place place, Resolution resolution) {
    Optional<CommitId> head =
        resolution
            .answer()
            .filter(answer -> isSquash(answer, place.commit(), resolution))
            .flatMap(Node::pullRequest)
            .flatMap(PullRequest::head)
            .filter(
                id ->
                    !id.equals(place.commit())
                        && session.repository().history().lineage(id).isPresent());
    if (head.isEmpty()) {
      return Optional.empty();
    }
    return tracked
        .computeIfAbsent(place.commit() + place.path(), key -> trackIn(head.get(), place))
        .map(origins -> origins.get(place.line() - 1))
        .filter(origin -> !origin.cut())
        .flatMap(LineOrigin::place)
        .map(LineOrigin.Place::commit)
        .filter(writer -> !writer.equals(place.commit()) && !precedes(writer, place.commit()));
  }

  /** A commit that came by a merge, or has a twin in the pull request, is no squash. */
  private static boolean isSquash(Node answer, CommitId commit, Resolution resolution) {
    return answer.role().equals(Optional.of(Role.LANDED))
        && answer.commit().map(Commit::id).equals(Optional.of(commit))
        && resolution.nodes().get(0).type() != Node.Type.REBASED_COMMIT;
  }

  private Optional<List<LineOrigin>> trackIn(CommitId head, LineOrigin.Place place) {
    LineTracker lines = session.repository().lines();
    return lines
        .readAt(place.commit(), place.path())
        .flatMap(file -> Attempt.of(() -> lines.onCommit(file, head)).value())
        .flatMap(
            file ->
                new CachedOrigins(session)
                    .of(List.of(new LineTracker.Selection(file, 1, file.lines().size())))
                    .get(0)
                    .value());
  }

  /**
   * Returns whether a commit was on the target branch already, and so is not the pull request's.
   */
  private boolean precedes(CommitId commit, CommitId squash) {
    History history = session.repository().history();
    long time = history.lineage(commit).map(History.Lineage::commitTime).orElse(0L);
    var seen = new HashSet<CommitId>();
    var waiting = new ArrayDeque<>(List.of(squash));
    while (!waiting.isEmpty()) {
      CommitId next = waiting.remove();
      if (next.equals(commit)) {
        return true;
      }
      history
          .lineage(next)
          .filter(lineage -> lineage.commitTime() >= time && seen.add(next))
          .ifPresent(lineage -> waiting.addAll(lineage.parents()));
    }
    return false;
  }
}
