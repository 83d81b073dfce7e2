package dev.linelore.blame.internal.tracking;

import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.objects.ObjectStore.Header;
import dev.linelore.blame.internal.git.objects.content.TreeFile;
import dev.linelore.blame.internal.git.objects.content.TreePath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * In a partial clone, runs ahead of a walk to fetch in one batch the older versions that it may
 * need. Each batch is larger than the last, so a young line fetches little and an old one seldom.
 */
final class BlobPrefetcher {
  private static final int FIRST_BATCH = 64;
  private static final int GROWTH = 4;

  private final TrackingContext context;
  private long versionsPerFile = FIRST_BATCH;

  BlobPrefetcher(TrackingContext context) {
    this.context = context;
  }

  /** If a touch needs a version that is missing, fetches it with those before it. */
  void fetchAhead(FileChangeView change, HistoryWalk<?> walk) throws IOException {
    for (FileVersion needed : change.sameNamedFiles()) {
      if (context.objects().mustFetch(needed.blob())) {
        var starts = new ArrayList<>(change.sameNamedFiles());
        starts.addAll(walk.waiting());
        context.objects().prefetch(new VersionCollector(starts).files());
        versionsPerFile *= GROWTH;
        return;
      }
    }
  }

  private final class VersionCollector implements HistoryWalk.Visitor<Void> {
    private final HistoryWalk<Void> walk = new HistoryWalk<>(context, this);
    private final List<TreeFile> files = new ArrayList<>();
    private final Map<TreePath, Integer> counts = new HashMap<>();
    private final List<FileVersion> starts;

    VersionCollector(List<FileVersion> starts) {
      this.starts = starts;
    }

    List<TreeFile> files() {
      starts.forEach(this::include);
      walk.run();
      return files;
    }

    @Override
    public void visit(
        Header commit, FileVersion version, FileChangeView change, List<Void> payload) {
      change.sameNamedFiles().forEach(this::include);
    }

    @Override
    public void fail(List<Void> payload, LineLoreException failure) {
      // The walk itself reports this, if it gets that far.
    }

    private void include(FileVersion version) {
      if (counts.merge(version.path(), 1, Integer::sum) <= versionsPerFile) {
        files.add(new TreeFile(version.path(), version.blob(), false));
        walk.carry(version, List.of());
      }
    }
  }
}
