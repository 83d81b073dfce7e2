package dev.linelore.blame.internal.git.history.diff;

import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.RepositoryStore;
import dev.linelore.internal.backend.ObjectFormat;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.spi.History;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jgit.lib.ObjectLoader;
import org.jspecify.annotations.Nullable;

/**
 * The trees and files of one question's changes. Thread-safe.
 *
 * <p>A search may look at thousands of commits, which in a partial clone would be a fetch each. So
 * it gets a fixed number, after which what is missing stays so.
 */
public final class DiffReader {
  private static final int MOST_FETCHES = 50;

  private final RepositoryStore store;
  private final boolean partial;
  private final QueryContext query;
  private final AtomicInteger fetches = new AtomicInteger();

  public DiffReader(RepositoryStore store, boolean partial, QueryContext query) {
    this.store = store;
    this.partial = partial;
    this.query = query;
  }

  /** Returns the difference between two trees; null stands for an empty one. */
  public History.Change between(@Nullable ObjectId from, ObjectId to) {
    return new TreeChange(this, from, to);
  }

  ObjectFormat format() {
    return store.format();
  }

  ObjectLoader read(ObjectId id) throws IOException {
    query.checkCancelled();
    ObjectLoader object = store.stored(id);
    if (object == null && partial) {
      prefetch(List.of(id));
      object = store.stored(id);
    }
    if (object == null) {
      throw store.missing(id);
    }
    return object;
  }

  void prefetch(List<ObjectId> ids) throws IOException {
    if (!store.fetchesMissing()) {
      return;
    }
    for (ObjectId id : ids) {
      if (!store.has(id)) {
        if (fetches.incrementAndGet() <= MOST_FETCHES) {
          store.prefetch(ids);
        } else {
          query.degrade(
              "some changes were not compared, because this partial clone lacks their files");
        }
        return;
      }
    }
  }
}
