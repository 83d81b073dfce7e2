package dev.linelore.blame.internal.tracking;

import dev.linelore.api.Attempt;
import dev.linelore.blame.internal.git.worktree.OpenFile;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.internal.backend.LineTracker.Selection;
import dev.linelore.internal.backend.QueryContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Tracks many selections at once, sharing their files out among a few threads, each with a walk.
 */
final class ParallelTracker {
  /** Each thread walks the commits again, so more of them would gain little. */
  private static final int MOST_THREADS = 4;

  private static final int FILES_PER_THREAD = 2;

  private final List<Selection> selections;
  private final Supplier<TrackingContext> benches;
  private final QueryContext query;
  private final List<List<LineTrace>> strands = new ArrayList<>();
  private final AtomicLong placed = new AtomicLong();
  private long lines;

  ParallelTracker(
      List<Selection> selections, Supplier<TrackingContext> benches, QueryContext query) {
    this.selections = selections;
    this.benches = benches;
    this.query = query;
  }

  List<Attempt<List<LineOrigin>>> track() {
    var byPath = new TreeMap<String, List<Integer>>();
    for (Selection selection : selections) {
      byPath
          .computeIfAbsent(selection.file().path(), path -> new ArrayList<>())
          .add(strands.size());
      strands.add(strandsOf(selection));
      lines += selection.last() - selection.first() + 1;
    }
    int threads =
        Math.max(
            1,
            Math.min(
                byPath.size() / FILES_PER_THREAD,
                Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors())));
    List<List<Integer>> shares = share(new ArrayList<>(byPath.values()), threads);
    if (threads == 1) {
      shares.forEach(this::search);
    } else {
      searchInParallel(shares);
    }
    var results = new ArrayList<Attempt<List<LineOrigin>>>();
    strands.forEach(each -> results.add(origins(each)));
    return results;
  }

  /** Gives each file, longest first, to the thread that has the fewest lines so far. */
  private List<List<Integer>> share(List<List<Integer>> files, int threads) {
    var shares = new ArrayList<List<Integer>>();
    long[] loads = new long[threads];
    while (shares.size() < threads) {
      shares.add(new ArrayList<>());
    }
    if (threads > 1) {
      files.sort((one, other) -> Integer.compare(lengthOf(other), lengthOf(one)));
    }
    for (List<Integer> file : files) {
      int lightest = 0;
      for (int thread = 1; thread < threads; thread++) {
        lightest = loads[thread] < loads[lightest] ? thread : lightest;
      }
      shares.get(lightest).addAll(file);
      loads[lightest] += lengthOf(file);
    }
    return shares;
  }

  private int lengthOf(List<Integer> selectionsOfOneFile) {
    return selections.get(selectionsOfOneFile.get(0)).file().lines().size();
  }

  /** Waits for every thread, even after a failure, since the caller then closes the repository. */
  private void searchInParallel(List<List<Integer>> shares) {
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

  private void search(List<Integer> share) {
    try (TrackingContext context = benches.get()) {
      var search =
          new OriginSearch(
              context,
              more ->
                  query.progress(
                      "following lines", Math.min(lines, placed.addAndGet(more)), lines));
      for (int index : share) {
        search.add((OpenFile) selections.get(index).file(), new ArrayList<>(strands.get(index)));
      }
      search.run();
    }
  }

  private static List<LineTrace> strandsOf(Selection selection) {
    Objects.checkFromToIndex(
        selection.first() - 1, selection.last(), selection.file().lines().size());
    var strands = new ArrayList<LineTrace>();
    for (int line = selection.first(); line <= selection.last(); line++) {
      strands.add(new LineTrace(line - 1));
    }
    return strands;
  }

  private static Attempt<List<LineOrigin>> origins(List<LineTrace> strands) {
    return Attempt.of(
        () -> {
          var origins = new ArrayList<LineOrigin>(strands.size());
          strands.forEach(trace -> origins.add(trace.origin()));
          return origins;
        });
  }
}
