package dev.linelore.blame.internal.tracking;

import dev.linelore.api.CommitId;
import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.ObjectStore.Header;
import dev.linelore.blame.internal.git.objects.content.ContentReader;
import dev.linelore.blame.internal.git.worktree.OpenFile;
import dev.linelore.blame.internal.tracking.match.LineAlignment;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.internal.backend.LineOrigin.Hop;
import dev.linelore.internal.backend.LineOrigin.Place;
import dev.linelore.internal.backend.TrackedFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Follows lines of any number of files to their origins, in one walk. For one thread. */
final class OriginSearch implements HistoryWalk.Visitor<LineTrace> {
  private final TrackingContext context;
  private final TrackedFiles earlier;
  private final LongConsumer onPlaced;
  private final HistoryWalk<LineTrace> walk;
  private final BlobPrefetcher prefetcher;

  /**
   * The commit being visited, and its rank. The walk's order holds even where clocks were wrong.
   */
  private ObjectId visiting = ObjectId.zeroId();

  private int rank;
  private long placed;

  /** Makes a search that tells now and then how many more lines it has placed. */
  OriginSearch(TrackingContext context, TrackedFiles earlier, LongConsumer onPlaced) {
    this.earlier = earlier;
    this.context = context;
    this.onPlaced = onPlaced;
    this.walk = new HistoryWalk<>(context, this);
    this.prefetcher = new BlobPrefetcher(context);
  }

  /** Adds lines of a file to be followed. */
  void add(OpenFile file, List<LineTrace> lineTraces) {
    if (file.isCommitted()) {
      add(new FileVersion(file), lineTraces);
      return;
    }
    try {
      explain(
          new FileChangeView(
              context, new NewVersion(context, file), ParentCommit.of(context.objects(), file)),
          lineTraces,
          null,
          false);
    } catch (IOException e) {
      fail(lineTraces, ContentReader.explain(e));
    } catch (LineLoreException e) {
      fail(lineTraces, e);
    }
  }

  void add(FileVersion version, List<LineTrace> lineTraces) {
    if (!lineTraces.isEmpty()) {
      walk.carry(version, lineTraces);
    }
  }

  /** Ends every trace that was added. */
  void run() {
    walk.run();
  }

  @Override
  public void visit(
      Header commit, FileVersion version, FileChangeView change, List<LineTrace> lineTraces)
      throws IOException {
    if (!visiting.equals(commit.id())) {
      visiting = commit.id();
      rank++;
    }

    CommitId id = version.commitId();
    List<LineTrace> open = distinct(lineTraces, id);
    Optional<List<LineOrigin>> known = earlier.get(id, version.path().toString());
    if (known.isPresent()) {
      open = endWith(known.get(), open);
    }
    if (!open.isEmpty()) {
      prefetcher.fetchAhead(change, walk);
      explain(change, open, id, commit.isShallowBoundary());
    }
    progress();
  }

  @Override
  public void fail(List<LineTrace> lineTraces, LineLoreException failure) {
    lineTraces.forEach(trace -> trace.fail(failure));
  }

  @Override
  public void progress() {
    onPlaced.accept(placed);
    placed = 0;
  }

  /** Sends on or ends each trace. An uncommitted edit has no commit. */
  private void explain(
      FileChangeView change, List<LineTrace> lineTraces, @Nullable CommitId commit, boolean cut)
      throws IOException {
    boolean ignored = commit != null && context.rules().ignored().contains(visiting);
    String path = change.newVersion().path().toString();
    var linesByParent = new LinesByParent<LineTrace>();
    var kept = new ArrayList<LineTrace>(lineTraces.size());
    for (LineTrace trace : lineTraces) {
      int older = change.keptInSameNamedFile(trace.line());
      if (older != LineAlignment.NEW) {
        trace.moveTo(older);
        kept.add(trace);
        continue;
      }
      PreviousLine source = change.sourceOf(trace.line());
      if (source == null && ignored) {
        source = change.replacedBy(trace.line());
      }
      if (source == null) {
        trace.endAt(
            commit == null
                ? Optional.empty()
                : Optional.of(new Place(commit, path, trace.line() + 1)),
            cut,
            rank);
        placed++;
      } else if (source.reason() == null) {
        trace.moveTo(source.lines().get(0));
        linesByParent.add(source.version(), trace);
      } else {
        hop(trace, source, commit, linesByParent);
      }
    }
    if (!kept.isEmpty()) {
      walk.carry(change.sameNamedFiles().get(0), kept);
    }
    linesByParent.forEach(walk::carry);
  }

  /** Returns the traces that must go on, since only the walk can rank their origins. */
  private List<LineTrace> endWith(List<LineOrigin> origins, List<LineTrace> lineTraces) {
    var joined = new ArrayList<LineTrace>();
    for (LineTrace trace : lineTraces) {
      if (trace.isPartOfJoin()) {
        joined.add(trace);
      } else {
        trace.endWith(origins.get(trace.line()));
        placed++;
      }
    }
    return joined;
  }

  private static void hop(
      LineTrace trace,
      PreviousLine source,
      @Nullable CommitId commit,
      LinesByParent<LineTrace> linesByParent) {
    var parts = new ArrayList<LineTrace>(source.lines().size());
    for (int line : source.lines()) {
      var part = new LineTrace(line);
      parts.add(part);
      linesByParent.add(source.version(), part);
    }
    PreviousLine.HopReason reason = Objects.requireNonNull(source.reason());
    trace.continueIn(
        parts,
        commit == null ? null : new Hop(commit, reason.kind(), reason.confidence(), reason.note()));
  }

  /**
   * Lets traces that have met on one line go on as one, or splits and joins would multiply them.
   */
  private static List<LineTrace> distinct(List<LineTrace> lineTraces, CommitId commit) {
    Collections.sort(lineTraces);
    var distinct = new ArrayList<LineTrace>(lineTraces.size());
    LineTrace previous = null;
    for (LineTrace trace : lineTraces) {
      trace.reach(commit);
      if (previous != null && previous.line() == trace.line()) {
        trace.continueIn(List.of(previous), null);
      } else {
        distinct.add(trace);
        previous = trace;
      }
    }
    return distinct;
  }
}
