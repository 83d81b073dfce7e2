package dev.linelore.internal.queries.shortlog;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.ShortlogRequest;
import dev.linelore.internal.backend.Pathspec;
import dev.linelore.internal.session.LookupHints;
import dev.linelore.internal.session.Session;
import dev.linelore.spi.History;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/** Lists the commits that {@code git log} would, with its default simplification by paths. */
final class CommitWalk {
  private final Session session;
  private final History history;
  private final ShortlogRequest request;
  private final RevisionRange range;
  private final Optional<Pathspec> pathspec;
  private final AuthorFilter authors;
  private final Set<CommitId> seen = new HashSet<>();
  private final Queue<Waiting> queue =
      new PriorityQueue<>(
          Comparator.comparingLong(
                  (Waiting waiting) -> -waiting.commit().committer().time().toEpochSecond())
              .thenComparingInt(Waiting::arrival));

  CommitWalk(Session session, ShortlogRequest request, Path directory) {
    this.session = session;
    this.history = session.repository().history();
    this.request = request;
    this.authors = new AuthorFilter(request.authors());
    this.pathspec =
        request.pathspecs().isEmpty()
            ? Optional.empty()
            : Optional.of(session.repository().lines().pathspec(directory, request.pathspecs()));
    this.range = new RevisionRange(session, request.revisions());
  }

  /** Returns the commits, oldest first. */
  List<Commit> commits() {
    var commits = new ArrayList<Commit>();
    range.tips().forEach(this::enqueue);
    while (!queue.isEmpty()) {
      session.query().progress("reading commits", seen.size(), 0);
      Commit commit = queue.remove().commit();
      Instant time = commit.committer().time().toInstant();
      if (request.since().filter(time::isBefore).isEmpty()
          && visit(commit)
          && request.until().filter(time::isAfter).isEmpty()
          && !(request.noMerges() && commit.parents().size() > 1)
          && authors.accepts(commit.author())) {
        commits.add(commit);
      }
    }
    Collections.reverse(commits);
    return commits;
  }

  /** Queues the parents worth following, and returns whether the commit changes the paths. */
  private boolean visit(Commit commit) {
    if (history.isShallowBoundary(commit.id())) {
      session
          .query()
          .warn("this shallow clone lacks the start of the range; " + LookupHints.DEEPEN);
    }
    if (pathspec.isEmpty()) {
      commit.parents().forEach(this::enqueue);
      return true;
    }
    if (commit.parents().isEmpty()) {
      return session.repository().lines().trackedFiles(Optional.of(commit.id())).stream()
          .anyMatch(pathspec.get()::matches);
    }
    boolean changes = false;
    for (CommitId parent : commit.parents()) {
      if (differs(parent, commit)) {
        changes = true;
      } else if (range.isRelevant(parent)) {
        enqueue(parent);
        return false;
      }
    }
    commit.parents().forEach(this::enqueue);
    return changes;
  }

  private boolean differs(CommitId parent, Commit commit) {
    List<String> paths =
        history
            .change(parent, commit.id())
            .flatMap(History.Change::paths)
            .orElseThrow(
                () ->
                    new LineLoreException(
                        ErrorCode.MISSING_OBJECT,
                        "this clone lacks the trees of " + commit.id().abbreviated(),
                        "leave out the paths, or use a clone that has its trees"));
    return paths.stream().anyMatch(pathspec.orElseThrow()::matches);
  }

  private void enqueue(CommitId id) {
    if (!range.excludes(id) && seen.add(id)) {
      queue.add(new Waiting(session.commit(id), seen.size()));
    }
  }

  private record Waiting(Commit commit, int arrival) {}
}
