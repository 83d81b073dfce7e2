package dev.linelore.pullrefs.internal.index;

import static dev.linelore.pullrefs.internal.index.PullRefIndex.COMMIT_COLUMNS;
import static dev.linelore.pullrefs.internal.index.PullRefIndex.FIRST_PARENT;
import static dev.linelore.pullrefs.internal.index.PullRefIndex.HEAD;
import static dev.linelore.pullrefs.internal.index.PullRefIndex.NOWHERE;
import static dev.linelore.pullrefs.internal.index.PullRefIndex.NUMBER;
import static dev.linelore.pullrefs.internal.index.PullRefIndex.PATHS;
import static dev.linelore.pullrefs.internal.index.PullRefIndex.PULL_COLUMNS;
import static dev.linelore.pullrefs.internal.index.PullRefIndex.SECOND_PARENT;
import static dev.linelore.pullrefs.internal.index.PullRefIndex.STAMP;
import static dev.linelore.pullrefs.internal.index.PullRefIndex.TIME;
import static dev.linelore.pullrefs.internal.index.PullRefIndex.WHOLE_PATHS;

import dev.linelore.api.CommitId;
import dev.linelore.spi.History;
import dev.linelore.spi.LookupRequest;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the index. The graph is always walked afresh, so that the result does not depend on what
 * was cached; trees are compared only for the commits and pull requests that are new.
 */
final class IndexBuilder {
  private static final String TASK = "Indexing pull request refs";

  private final LookupRequest request;
  private final History history;
  private final int idLength;
  private final Set<CommitId> onTrunk = new HashSet<>();
  private final Map<CommitId, Entry> entries = new HashMap<>();
  private final List<Entry> rows = new ArrayList<>();
  private final AtomicInteger done = new AtomicInteger();

  IndexBuilder(LookupRequest request, CommitId trunk) {
    this.request = request;
    this.history = request.history();
    this.idLength = trunk.toString().length() / 2;
    var waiting = new ArrayDeque<>(List.of(trunk));
    while (!waiting.isEmpty()) {
      CommitId id = waiting.pop();
      if (onTrunk.add(id)) {
        request.progress(TASK, 0, 0);
        history.lineage(id).ifPresent(lineage -> lineage.parents().forEach(waiting::push));
      }
    }
  }

  PullRefIndex build(String version, Optional<PullRefIndex> previous) {
    var heads = new LinkedHashMap<Integer, Entry>();
    history
        .pullRefs()
        .forEach(
            (number, head) -> {
              collect(head);
              Entry entry = entries.get(head);
              if (entry != null && entry.base() != null) {
                heads.put(number, entry);
              }
            });
    var index =
        new PullRefIndex(
            version,
            new Table(rows.size(), COMMIT_COLUMNS, idLength),
            new Table(heads.size(), PULL_COLUMNS, idLength));
    var known = new Known(previous);
    List<Integer> numbers = List.copyOf(heads.keySet());
    int total = rows.size() + numbers.size();
    IntStream.range(0, total)
        .parallel()
        .forEach(
            task -> {
              if (task < rows.size()) {
                fillCommit(index.commits, rows.get(task), known);
              } else {
                int row = task - rows.size();
                fillPull(
                    index.pulls,
                    row,
                    numbers.get(row),
                    Objects.requireNonNull(heads.get(numbers.get(row))),
                    known);
              }
              request.progress(TASK, done.incrementAndGet(), total);
            });
    return index;
  }

  /** Gives a row to each commit from a head down to the trunk, parents first. */
  private void collect(CommitId head) {
    var waiting = new ArrayDeque<>(List.of(head));
    var opened = new HashSet<CommitId>();
    while (!waiting.isEmpty()) {
      CommitId id = waiting.element();
      History.Lineage lineage =
          onTrunk.contains(id) || entries.containsKey(id) ? null : history.lineage(id).orElse(null);
      if (lineage == null) {
        waiting.pop();
      } else if (opened.add(id)) {
        request.progress(TASK, 0, 0);
        lineage.parents().forEach(waiting::push);
      } else {
        var entry = new Entry(rows.size(), waiting.pop(), lineage, newestBase(lineage.parents()));
        entries.put(id, entry);
        rows.add(entry);
      }
    }
  }

  private @Nullable CommitId newestBase(List<CommitId> parents) {
    CommitId newest = null;
    for (CommitId parent : parents) {
      Entry entry = entries.get(parent);
      CommitId base = entry != null ? entry.base() : onTrunk.contains(parent) ? parent : null;
      if (base != null && (newest == null || time(base) >= time(newest))) {
        newest = base;
      }
    }
    return newest;
  }

  private void fillCommit(Table table, Entry entry, Known known) {
    int row = entry.row();
    List<CommitId> parents = entry.lineage().parents();
    table.setId(row, entry.id());
    table.set(row, TIME, entry.lineage().commitTime());
    table.set(row, FIRST_PARENT, rowOf(parents, 0));
    table.set(row, SECOND_PARENT, rowOf(parents, 1));
    long[] keys = known.commits.get(entry.id());
    table.set(
        row,
        STAMP,
        keys != null ? keys[0] : history.commit(entry.id()).map(Keys::stamp).orElse(0L));
    table.set(
        row,
        PATHS,
        keys != null
            ? keys[1]
            : parents.size() == 1 ? key(history.change(entry.id())) : Keys.NO_PATHS);
  }

  private void fillPull(Table table, int row, int number, Entry head, Known known) {
    CommitId base = Objects.requireNonNull(head.base());
    table.setId(row, base);
    table.set(row, NUMBER, number);
    table.set(row, HEAD, head.row());
    Long paths = known.diffs.get(List.of(base, head.id()));
    boolean oneCommit = head.lineage().parents().equals(List.of(base));
    table.set(
        row,
        WHOLE_PATHS,
        oneCommit ? Keys.NO_PATHS : paths != null ? paths : key(history.change(base, head.id())));
  }

  private int rowOf(List<CommitId> parents, int position) {
    Entry parent = position < parents.size() ? entries.get(parents.get(position)) : null;
    return parent == null ? NOWHERE : parent.row();
  }

  private long time(CommitId id) {
    return history.lineage(id).map(History.Lineage::commitTime).orElse(0L);
  }

  private static long key(Optional<History.Change> change) {
    return change.flatMap(History.Change::paths).map(Keys::paths).orElse(Keys.NO_PATHS);
  }

  /** A commit with its row, and the newest commit of the trunk below it, if they share history. */
  private record Entry(int row, CommitId id, History.Lineage lineage, @Nullable CommitId base) {}

  /**
   * The keys that an earlier index worked out. Those of trees that were missing are tried again.
   */
  private static final class Known {
    final Map<CommitId, long[]> commits = new HashMap<>();
    final Map<List<CommitId>, Long> diffs = new HashMap<>();

    Known(Optional<PullRefIndex> previous) {
      previous.ifPresent(
          index -> {
            for (int row = 0; row < index.commits.rows(); row++) {
              if (index.commits.get(row, PATHS) != Keys.NO_PATHS) {
                commits.put(
                    index.commits.id(row),
                    new long[] {index.commits.get(row, STAMP), index.commits.get(row, PATHS)});
              }
            }
            for (int row = 0; row < index.pulls.rows(); row++) {
              if (index.pulls.get(row, WHOLE_PATHS) != Keys.NO_PATHS) {
                diffs.put(
                    List.of(
                        index.pulls.id(row), index.commits.id((int) index.pulls.get(row, HEAD))),
                    index.pulls.get(row, WHOLE_PATHS));
              }
            }
          });
    }
  }
}
