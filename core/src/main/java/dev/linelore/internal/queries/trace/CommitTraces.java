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
  private final ForgeEnrichment enrichment;

  public CommitTraces(Session session) {
    this.session = session;
    this.enrichment = new ForgeEnrichment(session);
  }

  /** Looks the revisions up in one batch, and finishes the session. */
  public List<Attempt<CommitReport>> of(List<String> revisions) {
    List<Attempt<Commit>> commits =
        revisions.stream()
            .map(revision -> Attempt.of(() -> session.repository().revision(revision)))
            .toList();
    Map<CommitId, Resolution> answers =
        answers(commits.stream().flatMap(commit -> commit.value().stream()).distinct().toList());
    var reasons = new HashMap<CommitId, Reasons>();
    answers.forEach(
        (id, answer) ->
            enrichment.reasonsOfCommit(answer).ifPresent(found -> reasons.put(id, found)));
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
    var answers = new HashMap<CommitId, Resolution>();
    for (Commit commit : commits) {
      Resolution resolution = Objects.requireNonNull(resolutions.get(commit.id()));
      answers.put(commit.id(), enrichment.withIssues(told(commit, resolution)));
    }
    return answers;
  }

  private Resolution told(Commit commit, Resolution resolution) {
    Node asked =
        Node.builder(Node.Type.ORIGINAL_COMMIT, TrackingMethod.BLAME_FOLLOWING)
            .commit(commit)
            .build();
    return resolution.after(List.of(asked));
  }

  private record LookedUp(Resolution resolution, Optional<Reasons> reasons, Report metadata)
      implements CommitReport, DelegatingAttribution, DelegatingReport {}
}
