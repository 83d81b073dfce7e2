package dev.linelore.internal.queries.trace;

import dev.linelore.api.Attempt;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Location;
import dev.linelore.api.Options;
import dev.linelore.api.Report;
import dev.linelore.api.Span;
import dev.linelore.api.TraceReport;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.location.LocatedFile;
import dev.linelore.internal.session.DelegatingReport;
import dev.linelore.internal.session.Session;
import dev.linelore.internal.session.Sessions;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Traces a batch of locations, with one session for each repository among them. */
public final class LineTraces {
  private final Sessions sessions;

  public LineTraces(Sessions sessions) {
    this.sessions = sessions;
  }

  public List<Attempt<TraceReport>> of(List<Location> locations, Options options) {
    var results = new TreeMap<Integer, Attempt<TraceReport>>();
    var byRepository = new LinkedHashMap<Path, NavigableMap<Integer, LocatedFile>>();
    for (int i = 0; i < locations.size(); i++) {
      try {
        LocatedFile target =
            LocatedFile.of(locations.get(i), sessions.directory(), sessions::locate);
        byRepository
            .computeIfAbsent(target.repository().root(), key -> new TreeMap<>())
            .put(i, target);
      } catch (LineLoreException error) {
        results.put(i, Attempt.failed(error));
      }
    }
    for (NavigableMap<Integer, LocatedFile> targets : byRepository.values()) {
      try (Session session = sessions.open(targets.firstEntry().getValue().repository(), options)) {
        trace(session, targets, results);
      } catch (LineLoreException error) {
        targets.keySet().forEach(index -> results.putIfAbsent(index, Attempt.failed(error)));
      }
    }
    return List.copyOf(results.values());
  }

  private static void trace(
      Session session,
      Map<Integer, LocatedFile> targets,
      Map<Integer, Attempt<TraceReport>> results) {
    var selections = new LinkedHashMap<Integer, LineTracker.Selection>();
    targets.forEach(
        (index, target) -> {
          try {
            selections.put(index, target.select(session));
          } catch (LineLoreException error) {
            results.put(index, Attempt.failed(error));
          }
        });
    if (selections.isEmpty()) {
      return;
    }
    Iterator<Attempt<List<Span>>> spans =
        new Spans(session).of(List.copyOf(selections.values())).iterator();
    Report metadata = session.finish();
    selections.forEach(
        (index, selection) ->
            results.put(
                index,
                spans.next().map(found -> new Traced(selection.file().path(), found, metadata))));
  }

  private record Traced(String path, List<Span> spans, Report metadata)
      implements TraceReport, DelegatingReport {}
}
