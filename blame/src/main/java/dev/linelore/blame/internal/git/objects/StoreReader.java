package dev.linelore.blame.internal.git.objects;

import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.storage.ObjectDatabase;
import dev.linelore.internal.backend.ObjectFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectLoader;
import org.jspecify.annotations.Nullable;

/** Reads objects for one question, replaced and fetched as git would. Thread-safe. */
final class StoreReader {
  /** Git knows this tree without storing it. */
  private final @Nullable ObjectId emptyTree;

  private final ObjectDatabase database;
  private final HistoryOverrides overrides;
  private final Promisor promisor;

  StoreReader(ObjectDatabase database, HistoryOverrides overrides, Promisor promisor) {
    this.database = database;
    this.overrides = overrides;
    this.promisor = promisor;
    emptyTree =
        ObjectId.parse(
            format() == ObjectFormat.SHA1
                ? "4b825dc642cb6eb9a060e54bf8d69288fbee4904"
                : "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321");
  }

  ObjectFormat format() {
    return database.format();
  }

  /** Returns an object if it is here, without fetching it. */
  @Nullable ObjectLoader stored(ObjectId id) throws IOException {
    return id.equals(emptyTree)
        ? new ObjectLoader.SmallObject(Constants.OBJ_TREE, new byte[0])
        : database.read(overrides.replacement(id));
  }

  long packedSize(ObjectId id) throws IOException {
    return database.packedSize(overrides.replacement(id));
  }

  boolean fetchesMissing() {
    return promisor.isReachable();
  }

  void prefetch(Collection<ObjectId> objects) throws IOException {
    if (!fetchesMissing()) {
      return;
    }
    Set<ObjectId> missing = missing(objects);
    missing.removeIf(ObjectId::isZero);
    if (!missing.isEmpty()) {
      promisor.fetch(missing);
    }
  }

  Set<ObjectId> missing(Collection<ObjectId> objects) throws IOException {
    List<ObjectId> stored = new ArrayList<>();
    for (ObjectId id : objects) {
      if (!id.equals(emptyTree)) {
        stored.add(overrides.replacement(id));
      }
    }
    return database.missing(stored);
  }

  Set<ObjectId> startingWith(String digits) throws IOException {
    return database.startingWith(digits.toLowerCase(Locale.ROOT));
  }

  Optional<LineLoreException> lostAlternate() {
    return database.lostAlternate();
  }
}
