package dev.linelore.blame.internal.git.refs;

import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.blame.internal.git.io.Lazy;
import dev.linelore.internal.backend.RepositoryLocation;
import dev.linelore.internal.backend.text.Fingerprint;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.jgit.internal.storage.io.BlockSource;
import org.eclipse.jgit.internal.storage.reftable.MergedReftable;
import org.eclipse.jgit.internal.storage.reftable.RefCursor;
import org.eclipse.jgit.internal.storage.reftable.ReftableReader;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.jspecify.annotations.Nullable;

/** Refs in stacks of reftables: one that worktrees share, and one for each worktree's own. */
final class ReftableRefs implements RefStorage {
  private static final String TABLE_LIST = "reftable/tables.list";
  private static final int ATTEMPTS = 10;

  private final Lazy<MergedReftable> shared;
  private final Lazy<MergedReftable> own;
  private final FileRefs files;

  ReftableRefs(RepositoryLocation location, FileRefs files) {
    shared = new Lazy<>(() -> open(location.commonDir()));
    own =
        location.gitDir().equals(location.commonDir())
            ? shared
            : new Lazy<>(() -> open(location.gitDir()));
    this.files = files;
  }

  static boolean isUsedBy(RepositoryLocation location) {
    return location.commonDir().resolve(TABLE_LIST).toFile().isFile();
  }

  @Override
  public synchronized @Nullable Value read(String name) {
    if (name.equals("FETCH_HEAD") || name.equals("MERGE_HEAD")) {
      return files.read(name);
    }
    try {
      Ref ref = (RefStorage.isPerWorktree(name) ? own : shared).get().exactRef(name);
      if (ref == null) {
        return null;
      }
      return ref.isSymbolic()
          ? new Value(null, ref.getTarget().getName())
          : new Value(ref.getObjectId(), null);
    } catch (IOException e) {
      throw GitFiles.unreadable(e);
    }
  }

  @Override
  public synchronized SortedMap<String, ObjectId> list(
      String folder, List<String> withoutNumbersIn) {
    SortedMap<String, ObjectId> refs = new TreeMap<>();
    try (RefCursor cursor = shared.get().seekRefsWithPrefix(folder)) {
      while (cursor.next()) {
        Ref ref = cursor.getRef();
        ObjectId id = ref.getObjectId();
        if (id != null
            && !ref.isSymbolic()
            && !RefStorage.isNumberedIn(withoutNumbersIn, ref.getName())) {
          refs.put(ref.getName(), id);
        }
      }
    } catch (IOException e) {
      throw GitFiles.unreadable(e);
    }
    return refs;
  }

  @Override
  public synchronized boolean hasAny(PullNamespace namespace) {
    try (RefCursor cursor = shared.get().seekRefsWithPrefix(namespace.folder())) {
      while (cursor.next()) {
        if (namespace.number(cursor.getRef().getName()) > 0) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw GitFiles.unreadable(e);
    }
  }

  /** Every change to any ref takes a higher update index. */
  @Override
  public synchronized void stamp(String folder, boolean flat, Fingerprint fingerprint) {
    try {
      fingerprint.add(Long.toString(shared.get().maxUpdateIndex()));
    } catch (IOException e) {
      throw GitFiles.unreadable(e);
    }
  }

  /** Starts again if a table is gone, since git compacts the stack as it writes. */
  private static MergedReftable open(Path gitDir) {
    File list = gitDir.resolve(TABLE_LIST).toFile();
    for (int attempt = 1; ; attempt++) {
      try {
        List<ReftableReader> tables = new ArrayList<>();
        for (String name : GitFiles.entries(list)) {
          byte[] table = Files.readAllBytes(list.toPath().resolveSibling(name));
          tables.add(new ReftableReader(BlockSource.from(table)));
        }
        return new MergedReftable(tables);
      } catch (IOException e) {
        if (attempt == ATTEMPTS) {
          throw GitFiles.unreadable(e);
        }
      }
    }
  }
}
