package dev.linelore.blame.internal.git.objects;

import dev.linelore.blame.internal.git.objects.storage.CommitGraph;
import dev.linelore.blame.internal.git.objects.storage.ObjectDatabase;
import dev.linelore.blame.internal.git.objects.storage.UnpackCache;
import dev.linelore.internal.backend.ObjectFormat;
import dev.linelore.internal.backend.QueryContext;
import java.io.File;
import java.lang.ref.SoftReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is kept of one repository's objects between questions. Thread-safe. */
public final class SharedObjects {
  private final ObjectDatabase database;
  private CommitGraph graph = CommitGraph.NONE;
  private SoftReference<@Nullable CommitCache> commits = new SoftReference<>(null);

  public SharedObjects(List<File> folders, ObjectFormat format, UnpackCache cache) {
    database = new ObjectDatabase(folders, format, cache);
  }

  public ObjectFormat format() {
    return database.format();
  }

  /** Returns the objects as they are now. */
  public synchronized RepositoryStore view(
      HistoryOverrides overrides, boolean useGraph, Promisor promisor, QueryContext query) {
    database.refresh();
    graph =
        useGraph && overrides.isAsStored()
            ? graph.refreshed(database.folders(), database.format())
            : CommitGraph.NONE;
    CommitCache memory = commits.get();
    if (memory == null || !memory.fits(overrides)) {
      memory = new CommitCache(overrides.version());
      commits = new SoftReference<>(memory);
    }
    return new RepositoryStore(
        new StoreReader(database, overrides, promisor), graph, overrides, memory, query);
  }
}
