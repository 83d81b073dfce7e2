package dev.linelore.internal.queries.blame;

import dev.linelore.api.Attempt;
import dev.linelore.api.BlameReport;
import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.DiffReport;
import dev.linelore.api.DiffRequest;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Node;
import dev.linelore.api.Report;
import dev.linelore.api.Span;
import dev.linelore.internal.backend.DiffSides;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.backend.Pathspec;
import dev.linelore.internal.lookup.PullRequestKey;
import dev.linelore.internal.queries.trace.Spans;
import dev.linelore.internal.session.DelegatingReport;
import dev.linelore.internal.session.LookupHints;
import dev.linelore.internal.session.Session;
import dev.linelore.spi.History;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** Traces the lines that a change deletes or rewrites. */
public final class DiffBlame {
  private DiffBlame() {}

  /** Answers the request, whose pathspecs start from the directory, and finishes the session. */
  public static DiffReport of(Session session, DiffRequest request, Path directory) {
    LineTracker lines = session.repository().lines();
    Optional<DiffSides> sides = sidesOf(request, session);
    Pathspec pathspec = lines.pathspec(directory, request.pathspecs());
    if (sides.isPresent() && !request.pathspecs().isEmpty()) {
      pathspec
          .unmatched(lines.trackedFiles(Optional.of(sides.get().base())))
          .forEach(
              pattern -> session.query().warn("no file of the old side matches '" + pattern + "'"));
    }
    List<LineTracker.Selection> deleted =
        session
            .query()
            .step(
                "compare the files",
                () -> sides.map(both -> lines.deletedLines(both, pathspec)).orElse(List.of()));
    Iterator<Attempt<List<Span>>> traced = new Spans(session).of(deleted).iterator();
    var files = new LinkedHashMap<String, List<Span>>();
    var pullRequests = new TreeMap<PullRequestKey, Node>();
    for (LineTracker.Selection selection : deleted) {
      for (Span span : traced.next().get()) {
        files.computeIfAbsent(selection.file().path(), path -> new ArrayList<>()).add(span);
        span.answer().ifPresent(node -> pullRequests.putIfAbsent(PullRequestKey.of(node), node));
      }
    }
    return new Undone(
        sides.map(DiffSides::base),
        files.entrySet().stream()
            .<BlameReport.File>map(
                file -> new FileBlames.BlamedFile(file.getKey(), List.copyOf(file.getValue())))
            .toList(),
        List.copyOf(pullRequests.values()),
        session.finish());
  }

  /** Returns nothing if the old side is empty. */
  private static Optional<DiffSides> sidesOf(DiffRequest request, Session session) {
    GitRepository git = session.repository();
    List<String> names = request.revisions();
    boolean range = names.stream().anyMatch(name -> name.contains("..") || name.endsWith("^!"));
    int commits = names.size() + (range ? 1 : 0);
    if (commits > (request.cached() ? 1 : 2)) {
      throw new LineLoreException(
          ErrorCode.INVALID_OPTION,
          "'" + String.join(" ", names) + "' names too many commits",
          request.cached()
              ? "--cached takes one at most"
              : "give A, A B, A..B, A...B or A^!, and put pathspecs after --");
    }
    if (commits == 2) {
      return range
          ? ofRange(names.get(0), session)
          : between(git.revision(names.get(0)).id(), git.revision(names.get(1)));
    }
    if (git.location().workTree().isEmpty()) {
      throw new LineLoreException(
          ErrorCode.INVALID_OPTION,
          "a bare repository has no work tree and no index",
          "name two commits, as in A..B or A^!");
    }
    DiffSides.Target unstaged =
        names.isEmpty() ? DiffSides.Target.WORK_TREE_FROM_INDEX : DiffSides.Target.WORK_TREE;
    return (names.isEmpty()
            ? git.history().head().map(History.Ref::target)
            : Optional.of(git.revision(names.get(0)).id()))
        .map(
            base ->
                new DiffSides(
                    base, request.cached() ? DiffSides.Target.INDEX : unstaged, Optional.empty()));
  }

  private static Optional<DiffSides> ofRange(String range, Session session) {
    GitRepository git = session.repository();
    if (range.endsWith("^!")) {
      Commit commit = git.revision(range.substring(0, range.length() - 2));
      if (git.history().isShallowBoundary(commit.id())) {
        throw new LineLoreException(
            ErrorCode.MISSING_OBJECT,
            "this shallow clone lacks the parent of " + commit.id().abbreviated(),
            LookupHints.DEEPEN);
      }
      return commit.parents().stream().findFirst().flatMap(parent -> between(parent, commit));
    }
    String[] ends = range.split("\\.\\.\\.?", 2);
    Commit from = git.revision(ends[0].isEmpty() ? "HEAD" : ends[0]);
    Commit to = git.revision(ends[1].isEmpty() ? "HEAD" : ends[1]);
    if (!range.contains("...")) {
      return between(from.id(), to);
    }
    CommitId base =
        git.lines()
            .mergeBase(from.id(), to.id())
            .orElseThrow(
                () ->
                    new LineLoreException(
                        ErrorCode.UNKNOWN_REVISION,
                        "'" + range + "' has no merge base",
                        git.storage().shallow()
                            ? LookupHints.DEEPEN
                            : "compare the two commits with A..B"));
    return between(base, to);
  }

  private static Optional<DiffSides> between(CommitId base, Commit commit) {
    return Optional.of(new DiffSides(base, DiffSides.Target.COMMIT, Optional.of(commit.id())));
  }

  private record Undone(
      Optional<CommitId> base,
      List<BlameReport.File> files,
      List<Node> pullRequests,
      Report metadata)
      implements DiffReport, DelegatingReport {}
}
