package dev.linelore.internal.queries.history;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.HistoryReport;
import dev.linelore.api.Report;
import dev.linelore.internal.backend.LineChange;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.lookup.Resolution;
import dev.linelore.internal.queries.trace.CommitTraces;
import dev.linelore.internal.queries.trace.Spans;
import dev.linelore.internal.session.DelegatingAttribution;
import dev.linelore.internal.session.DelegatingReport;
import dev.linelore.internal.session.Session;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Lists the changes that lines went through, each with its pull request. */
public final class LineHistory {
  private LineHistory() {}

  /** Answers for the selection, and finishes the session. */
  public static HistoryReport of(Session session, LineTracker.Selection selection) {
    List<LineChange> found =
        session
            .query()
            .step("follow the changes", () -> session.repository().lines().changes(selection));
    Map<CommitId, Resolution> answers =
        new CommitTraces(session)
            .answers(
                found.stream()
                    .filter(change -> !change.cut())
                    .map(change -> session.commit(change.commit()))
                    .toList());
    var changes = new ArrayList<HistoryReport.Change>();
    for (LineChange change : found) {
      var lines = new TreeMap<Integer, String>();
      change.lines().forEach(line -> lines.put(line.number(), line.text()));
      changes.add(
          new Step(
              session.commit(change.commit()),
              HistoryReport.Kind.valueOf(change.kind().name()),
              change.path(),
              Collections.unmodifiableNavigableMap(lines),
              change.cut()
                  ? Spans.cutAt(change.commit())
                  : Objects.requireNonNull(answers.get(change.commit()))));
    }
    return new Result(selection.file().path(), List.copyOf(changes), session.finish());
  }

  private record Step(
      Commit commit,
      HistoryReport.Kind kind,
      String path,
      NavigableMap<Integer, String> lines,
      Resolution resolution)
      implements HistoryReport.Change, DelegatingAttribution {}

  private record Result(String path, List<Change> changes, Report metadata)
      implements HistoryReport, DelegatingReport {}
}
