package dev.linelore.internal.queries.trace;

import dev.linelore.api.Attempt;
import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.CommitReport;
import dev.linelore.api.Node;
import dev.linelore.api.Reasons;
import dev.linelore.api.Report;
import dev.linelore.api.TrackingMethod;
import dev.linelore.internal.lookup.Resolution;
import dev.linelore.internal.queries.reasons.ReasonFinder;
import dev.linelore.internal.session.DelegatingAttribution;
import dev.linelore.internal.session.DelegatingReport;
import dev.linelore.internal.session.Session;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Finds the pull requests of revisions. */
public final class CommitTraces {
  private final Session session;
  private final LinkedIssues issues;

  public CommitTraces(Session session) {
    this.session = session;
    this.issues = new LinkedIssues(session);
  }

  /** Looks the revisions up in one batch, and finishes the session. */
  public List<Attempt<CommitReport>> of(List<String> revisions) {
    List<Attempt<Commit>> commits =
        revisions.stream()
            .map(revision -> Attempt.of(() -> session.repository().revision(revision)))
            .toList();
    List<Commit> distinct =
        commits.stream().flatMap(commit -> commit.value().stream()).distinct().toList();
    Map<CommitId, Resolution> resolutions = session.resolve(distinct);
    var finder = new ReasonFinder(session, distinct, resolutions);
    Map<CommitId, Resolution> answers = answers(distinct, resolutions, finder);
    var reasons = new HashMap<CommitId, Reasons>();
    distinct.forEach(
        commit -> finder.ofCommit(commit).ifPresent(found -> reasons.put(commit.id(), found)));
    Report metadata = session.finish();
    return commits.stream()
        .map(
            attempt ->
                attempt.<CommitReport>map(
                    commit ->
                        new LookedUp(
                            Objects.requireNonNull(answers.get(commit.id())),
                            Optional.ofNullable(reasons.get(commit.id())),
                            metadata)))
        .toList();
  }

  /** Returns the evidence for each commit, beginning with the commit itself. */
  public Map<CommitId, Resolution> answers(List<Commit> commits) {
    Map<CommitId, Resolution> resolutions = session.resolve(commits);
    return answers(commits, resolutions, new ReasonFinder(session, commits, resolutions));
  }

  private Map<CommitId, Resolution> answers(
      List<Commit> commits, Map<CommitId, Resolution> resolutions, ReasonFinder finder) {
    var answers = new HashMap<CommitId, Resolution>();
    for (Commit commit : commits) {
      Node asked =
          Node.builder(Node.Type.ORIGINAL_COMMIT, TrackingMethod.BLAME_FOLLOWING)
              .commit(commit)
              .release(finder.releaseOf(commit.id()).orElse(null))
              .build();
      answers.put(
          commit.id(),
          issues.addTo(Objects.requireNonNull(resolutions.get(commit.id())).after(List.of(asked))));
    }
    return answers;
  }

  private record LookedUp(Resolution resolution, Optional<Reasons> reasons, Report metadata)
      implements CommitReport, DelegatingAttribution, DelegatingReport {}
}
