package dev.linelore.blame.internal.tracking;

import dev.linelore.api.Attempt;
import dev.linelore.blame.internal.git.worktree.OpenFile;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.internal.backend.LineTracker.Selection;
import dev.linelore.internal.backend.TrackedFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Tracks many selections at once, sharing their lines out among a few threads, each with a walk.
 */
final class ParallelTracker {
  /** Each thread walks the commits again, so more of them would gain little. */
  private static final int MOST_THREADS = 4;

  /**
   * A thread's share of a file comes in runs of so many lines, whose changes it can judge alone.
   */
  private static final int LINES_PER_RUN = 128;

  /** With so many files for each thread, no file is shared. */
  private static final int FILES_PER_THREAD = 4;

  private final List<Selection> selections;
  private final TrackingContext context;
  private final TrackedFiles earlier;
  private final List<List<LineTrace>> lineTraces = new ArrayList<>();
  private final AtomicLong placed = new AtomicLong();
  private long lines;

  ParallelTracker(List<Selection> selections, TrackingContext context, TrackedFiles earlier) {
    this.selections = selections;
    this.context = context;
    this.earlier = earlier;
  }

  List<Attempt<List<LineOrigin>>> track() {
    for (Selection selection : selections) {
      lineTraces.add(lineTracesOf(selection));
      lines += selection.last() - selection.first() + 1;
    }
    List<List<Run>> shares = share();
    if (shares.size() > 1) {
      searchInParallel(shares);
    } else {
      shares.forEach(this::search);
    }
    var results = new ArrayList<Attempt<List<LineOrigin>>>();
    for (int i = 0; i < selections.size(); i++) {
      Attempt<List<LineOrigin>> origins = origins(lineTraces.get(i));
      results.add(origins);
      keepIfWhole(selections.get(i), lineTraces.get(i), origins);
    }
    return results;
  }

  /** Some lines of one file. */
  private record Run(OpenFile file, List<LineTrace> traces) {}

  /** Gives each file, or each run of lines if files are few, to the thread that has the least. */
  private List<List<Run>> share() {
    int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    boolean splitsFiles =
        selections.size() < FILES_PER_THREAD * threads && !context.repository().storage().partial();
    var shares = new TreeMap<Integer, List<Run>>();
    var threadOfPath = new HashMap<String, Integer>();
    long[] loads = new long[threads];
    for (int i = 0; i < selections.size(); i++) {
      var file = (OpenFile) selections.get(i).file();
      List<LineTrace> traces = lineTraces.get(i);
      for (int start = 0; start < traces.size(); start += LINES_PER_RUN) {
        int thread =
            splitsFiles
                ? lightest(loads)
                : threadOfPath.computeIfAbsent(file.path(), path -> lightest(loads));
        var run =
            new Run(file, traces.subList(start, Math.min(traces.size(), start + LINES_PER_RUN)));
        shares.computeIfAbsent(thread, first -> new ArrayList<>()).add(run);
        loads[thread] += splitsFiles ? run.traces().size() / LINES_PER_RUN : run.traces().size();
      }
    }
    return List.copyOf(shares.values());
  }

  private static int lightest(long[] loads) {
    int lightest = 0;
    for (int thread = 1; thread < loads.length; thread++) {
      lightest = loads[thread] < loads[lightest] ? thread : lightest;
    }
    return lightest;
  }

  /** Waits for every thread, even after a failure, since the caller then closes the repository. */
  private void searchInParallel(List<List<Run>> shares) {
    CompletableFuture<?>[] others =
        shares.stream()
            .skip(1)
            .map(
                share ->
                    CompletableFuture.runAsync(
                        () -> search(share), task -> new Thread(task, "linelore-tracking").start()))
            .toArray(CompletableFuture<?>[]::new);
    Throwable failure;
    try {
      search(shares.get(0));
    } finally {
      failure = CompletableFuture.allOf(others).handle((done, thrown) -> thrown).join();
    }
    if (failure != null) {
      throw failure.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failure.getCause());
    }
  }

  private void search(List<Run> share) {
    var search =
        new OriginSearch(
            context,
            earlier,
            more ->
                context
                    .query()
                    .progress("following lines", Math.min(lines, placed.addAndGet(more)), lines));
    for (Run run : share) {
      search.add(run.file(), new ArrayList<>(run.traces()));
    }
    search.run();
  }

  private void keepIfWhole(
      Selection selection, List<LineTrace> traces, Attempt<List<LineOrigin>> origins) {
    if (selection.isWholeFile()
        && !traces.isEmpty()
        && ((OpenFile) selection.file()).isCommitted()) {
      traces
          .get(0)
          .firstChange()
          .ifPresent(
              commit ->
                  origins
                      .value()
                      .ifPresent(all -> earlier.put(commit, selection.file().path(), all)));
    }
  }

  private static List<LineTrace> lineTracesOf(Selection selection) {
    Objects.checkFromToIndex(
        selection.first() - 1, selection.last(), selection.file().lines().size());
    var lineTraces = new ArrayList<LineTrace>();
    for (int line = selection.first(); line <= selection.last(); line++) {
      lineTraces.add(new LineTrace(line - 1));
    }
    return lineTraces;
  }

  private static Attempt<List<LineOrigin>> origins(List<LineTrace> lineTraces) {
    return Attempt.of(
        () -> {
          var origins = new ArrayList<LineOrigin>(lineTraces.size());
          lineTraces.forEach(trace -> origins.add(trace.origin()));
          return origins;
        });
  }
}
