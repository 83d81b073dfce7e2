package dev.linelore.blame.internal.git.objects;

import dev.linelore.blame.internal.git.objects.storage.ObjectDatabase;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.AbbreviatedObjectId;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.ObjectReader;
import org.jspecify.annotations.Nullable;

/** Reads objects for JGit, replaced and fetched as git would. It keeps no state, so is shared. */
final class StoreReader extends ObjectReader {
  /** Git knows this tree without storing it. */
  private static final ObjectId EMPTY_TREE =
      new ObjectId(0x4b825dc6, 0x42cb6eb9, 0xa060e54b, 0xf8d69288, 0xfbee4904);

  private final ObjectDatabase database;
  private final HistoryOverrides overrides;
  private final Promisor promisor;

  StoreReader(ObjectDatabase database, HistoryOverrides overrides, Promisor promisor) {
    this.database = database;
    this.overrides = overrides;
    this.promisor = promisor;
  }

  /** Returns an object if it is here, without fetching it. */
  @Nullable ObjectLoader stored(AnyObjectId id) throws IOException {
    return AnyObjectId.isEqual(id, EMPTY_TREE)
        ? new ObjectLoader.SmallObject(Constants.OBJ_TREE, new byte[0])
        : database.read(overrides.replacement(id));
  }

  boolean fetchesMissing() {
    return promisor.isReachable();
  }

  void prefetch(Collection<? extends AnyObjectId> objects) throws IOException {
    if (!fetchesMissing()) {
      return;
    }
    Set<ObjectId> missing = missing(objects);
    missing.remove(ObjectId.zeroId());
    if (!missing.isEmpty()) {
      promisor.fetch(missing);
    }
  }

  private Set<ObjectId> missing(Collection<? extends AnyObjectId> objects) throws IOException {
    List<ObjectId> stored = new ArrayList<>();
    for (AnyObjectId id : objects) {
      if (!AnyObjectId.isEqual(id, EMPTY_TREE)) {
        stored.add(overrides.replacement(id).toObjectId());
      }
    }
    return database.missing(stored);
  }

  @Override
  public ObjectLoader open(AnyObjectId id, int type) throws IOException {
    ObjectLoader object = stored(id);
    if (object == null) {
      prefetch(List.of(id));
      object = stored(id);
    }
    if (object == null) {
      throw new MissingObjectException(
          id.copy(), type == OBJ_ANY ? "object" : Constants.typeString(type));
    }
    if (type != OBJ_ANY && object.getType() != type) {
      throw new IncorrectObjectTypeException(id.copy(), type);
    }
    return object;
  }

  @Override
  public long getObjectSize(AnyObjectId id, int type) throws IOException {
    long size = database.size(overrides.replacement(id));
    return size >= 0 ? size : open(id, type).getSize();
  }

  @Override
  public boolean has(AnyObjectId id) throws IOException {
    return missing(List.of(id)).isEmpty();
  }

  @Override
  public Collection<ObjectId> resolve(AbbreviatedObjectId prefix) throws IOException {
    return database.complete(prefix);
  }

  @Override
  public Set<ObjectId> getShallowCommits() {
    return overrides.shallow();
  }

  @Override
  public ObjectReader newReader() {
    return this;
  }

  @Override
  public void close() {}
}
