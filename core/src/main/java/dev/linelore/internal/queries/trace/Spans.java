package dev.linelore.internal.queries.trace;

import dev.linelore.api.Attempt;
import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.Confidence;
import dev.linelore.api.Node;
import dev.linelore.api.Options;
import dev.linelore.api.Outcome;
import dev.linelore.api.Span;
import dev.linelore.api.TrackingMethod;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.backend.SourceFile;
import dev.linelore.internal.lookup.Resolution;
import dev.linelore.internal.queries.reasons.ReasonFinder;
import dev.linelore.internal.session.LookupHints;
import dev.linelore.internal.session.Session;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Tracks selections, resolves their origins in one batch, and groups their lines by answer. */
public final class Spans {
  private static final Resolution UNCOMMITTED =
      new Resolution(
          Outcome.UNCOMMITTED,
          List.of(),
          Optional.of("these lines are in no commit yet"),
          Optional.empty());

  private final Session session;
  private final SquashTracker squashes;
  private final LinkedIssues issues;

  public Spans(Session session) {
    this.session = session;
    this.squashes = new SquashTracker(session);
    this.issues = new LinkedIssues(session);
  }

  /** Returns the spans of each selection, in order. */
  public List<Attempt<List<Span>>> of(List<LineTracker.Selection> selections) {
    List<Attempt<List<LineOrigin>>> origins = new CachedOrigins(session).of(selections);
    var writers = new LinkedHashMap<CommitId, Commit>();
    for (Attempt<List<LineOrigin>> attempt : origins) {
      for (LineOrigin origin : attempt.value().orElse(List.of())) {
        if (origin.place().isPresent() && !origin.cut()) {
          writers.computeIfAbsent(origin.place().get().commit(), session::commit);
        }
      }
    }
    Map<CommitId, Resolution> resolutions = session.resolve(writers.values());
    var reasons = new ReasonFinder(session, writers.values(), resolutions);
    var spans = new ArrayList<Attempt<List<Span>>>();
    for (int i = 0; i < selections.size(); i++) {
      LineTracker.Selection selection = selections.get(i);
      spans.add(origins.get(i).map(lines -> group(selection, lines, resolutions, reasons)));
    }
    return spans;
  }

  private List<Span> group(
      LineTracker.Selection selection,
      List<LineOrigin> origins,
      Map<CommitId, Resolution> resolutions,
      ReasonFinder reasons) {
    List<TracedLine> lines = origins.stream().map(origin -> traced(origin, resolutions)).toList();
    var spans = new ArrayList<Span>();
    int start = 0;
    for (int end = 1; end <= lines.size(); end++) {
      if (end == lines.size() || !lines.get(end).sharesAnswerWith(lines.get(start))) {
        spans.add(
            span(selection.file(), selection.first() + start, lines.subList(start, end), reasons));
        start = end;
      }
    }
    return List.copyOf(spans);
  }

  private TracedLine traced(LineOrigin origin, Map<CommitId, Resolution> resolutions) {
    LineOrigin.Place place = origin.place().orElse(null);
    if (place == null || origin.cut()) {
      return new TracedLine(
          origin, place == null ? UNCOMMITTED : cutAt(place.commit()), Optional.empty());
    }
    Resolution resolution = Objects.requireNonNull(resolutions.get(place.commit()));
    return new TracedLine(
        origin,
        resolution,
        session.options().deep() ? squashes.writerOf(place, resolution) : Optional.empty());
  }

  /** Returns the answer for lines that were followed to the boundary of a shallow clone. */
  public static Resolution cutAt(CommitId boundary) {
    return new Resolution(
        Outcome.HISTORY_CUT,
        List.of(),
        Optional.of("this shallow clone's history ends at " + boundary.abbreviated()),
        Optional.of(LookupHints.DEEPEN));
  }

  private Span span(SourceFile file, int startLine, List<TracedLine> lines, ReasonFinder reasons) {
    TracedLine first = lines.get(0);
    Optional<LineOrigin.Place> written =
        first.origin().cut() ? Optional.empty() : first.origin().place();
    var steps = new ArrayList<>(hops(lines));
    written.ifPresent(
        place ->
            steps.add(
                step(Node.Type.ORIGINAL_COMMIT, place.commit(), lines)
                    .release(reasons.releaseOf(place.commit()).orElse(null))
                    .build()));
    first
        .branchCommit()
        .ifPresent(id -> steps.add(step(Node.Type.BRANCH_COMMIT, id, lines).build()));
    int endLine = startLine + lines.size() - 1;
    return new LineSpan(
        startLine,
        endLine,
        file.lines().subList(startLine - 1, endLine),
        written.map(LineOrigin.Place::path),
        issues.addTo(first.resolution().after(steps)),
        written.flatMap(
            place ->
                reasons.ofLines(
                    session.commit(place.commit()),
                    () ->
                        lines.stream().flatMap(line -> line.origin().place().stream()).toList())));
  }

  /** Returns each commit that any of the lines was followed through, newest first. */
  private List<Node> hops(List<TracedLine> lines) {
    var nodes = new LinkedHashMap<CommitId, Node>();
    for (TracedLine line : lines) {
      for (LineOrigin.Hop hop : line.origin().hops()) {
        nodes.computeIfAbsent(
            hop.commit(),
            id ->
                Node.builder(
                        Node.Type.COSMETIC_COMMIT,
                        hop.kind() == LineOrigin.Kind.COSMETIC ? TrackingMethod.SYNTAX : method())
                    .confidence(hop.confidence())
                    .commit(session.commit(id))
                    .note(hop.note())
                    .build());
      }
    }
    var ordered = new ArrayList<>(nodes.values());
    if (ordered.size() > lines.get(0).origin().hops().size()) {
      ordered.sort(
          Comparator.comparing((Node node) -> node.commit().orElseThrow().committer().time())
              .reversed());
    }
    return ordered;
  }

  private Node.Builder step(Node.Type type, CommitId commit, List<TracedLine> lines) {
    Confidence weakest = Confidence.EXACT;
    for (TracedLine line : lines) {
      weakest =
          line.origin().confidence().compareTo(weakest) > 0 ? line.origin().confidence() : weakest;
    }
    String verb = session.options().mode() == Options.Mode.CHANGE ? "last changed" : "wrote";
    String note =
        type == Node.Type.BRANCH_COMMIT
            ? verb + " it, before the squash"
            : verb + (lines.size() == 1 ? " the line" : " the lines");
    return Node.builder(type, method())
        .confidence(weakest)
        .commit(session.commit(commit))
        .note(note);
  }

  private TrackingMethod method() {
    return session.options().mode() == Options.Mode.CHANGE
        ? TrackingMethod.BLAME
        : TrackingMethod.BLAME_FOLLOWING;
  }

  private record TracedLine(
      LineOrigin origin, Resolution resolution, Optional<CommitId> branchCommit) {
    boolean sharesAnswerWith(TracedLine other) {
      return commit().equals(other.commit()) && branchCommit.equals(other.branchCommit);
    }

    private Optional<CommitId> commit() {
      return origin.place().map(LineOrigin.Place::commit);
    }
  }
}
