package dev.linelore.blame.internal.git.refs;

import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.blame.internal.git.io.Lazy;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.internal.backend.ObjectFormat;
import dev.linelore.internal.backend.text.Fingerprint;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Refs in stacks of reftables: one that worktrees share, and one for each worktree's own. */
final class ReftableRefs implements RefStorage {
  private static final int ATTEMPTS = 10;

  // Each stack has its newest table first.
  private final Lazy<List<Reftable>> shared;
  private final Lazy<List<Reftable>> own;

  ReftableRefs(Path ownFolder, Path sharedFolder, ObjectFormat format) {
    shared = new Lazy<>(() -> open(sharedFolder, format));
    own = ownFolder.equals(sharedFolder) ? shared : new Lazy<>(() -> open(ownFolder, format));
  }

  @Override
  public @Nullable Value read(String name) {
    for (Reftable table : (RefStorage.isPerWorktree(name) ? own : shared).get()) {
      Reftable.Cursor ref = table.startingWith(name);
      if (ref.next() && ref.name().equals(name)) {
        return ref.value();
      }
    }
    return null;
  }

  @Override
  public SortedMap<String, ObjectId> list(String folder, List<String> withoutNumbersIn) {
    SortedMap<String, ObjectId> refs = new TreeMap<>();
    List<Reftable> tables = shared.get();
    for (int i = tables.size() - 1; i >= 0; i--) {
      for (Reftable.Cursor ref = tables.get(i).startingWith(folder); ref.next(); ) {
        String name = ref.name();
        Value value = ref.value();
        ObjectId id = value == null ? null : value.id();
        if (id == null) {
          refs.remove(name);
        } else if (!RefStorage.isNumberedIn(withoutNumbersIn, name)) {
          refs.put(name, id);
        }
      }
    }
    return refs;
  }

  @Override
  public boolean hasAny(PullNamespace namespace) {
    for (Reftable table : shared.get()) {
      for (Reftable.Cursor ref = table.startingWith(namespace.folder()); ref.next(); ) {
        if (namespace.number(ref.name()) > 0 && read(ref.name()) != null) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public void stamp(String folder, boolean flat, Fingerprint fingerprint) {
    for (Reftable table : shared.get()) {
      table.stamp(folder, fingerprint);
    }
  }

  /** Starts again if a table is gone, since git compacts the stack as it writes. */
  private static List<Reftable> open(Path folder, ObjectFormat format) {
    Path list = folder.resolve("reftable/tables.list");
    for (int attempt = 1; ; attempt++) {
      try {
        List<Reftable> tables = new ArrayList<>();
        for (String name : GitFiles.entries(list.toFile())) {
          tables.add(0, new Reftable(new File(list.toFile().getParentFile(), name), format));
        }
        return tables;
      } catch (IOException e) {
        if (attempt == ATTEMPTS) {
          throw GitFiles.unreadable(e);
        }
      }
    }
  }
}
