package dev.linelore.blame.internal.git.objects;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.blame.internal.git.io.BackgroundReader;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.internal.backend.ObjectFormat;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectLoader;

/** A repository's objects, and more that exist only in memory. Thread-safe. */
public final class OverlayStore implements ObjectStore {
  private final ObjectStore stored;
  private final Map<ObjectId, ObjectLoader> added = new ConcurrentHashMap<>();
  private final Map<ObjectId, Header> commits = new ConcurrentHashMap<>();

  public OverlayStore(ObjectStore stored) {
    this.stored = stored;
  }

  /** Adds a blob or a tree, under the id that git would give it. */
  public ObjectId add(int type, byte[] contents) {
    ObjectId id = idOf(type, contents);
    added.put(id, new ObjectLoader.SmallObject(type, contents));
    return id;
  }

  /** Adds a commit of a tree. Its id depends on nothing but that and its parent. */
  public ObjectId commit(ObjectId tree, ObjectId parent) {
    ObjectId id = idOf(Constants.OBJ_COMMIT, (tree.name() + parent.name()).getBytes(UTF_8));
    commits.put(id, new UnsavedHeader(id, tree, List.of(parent)));
    return id;
  }

  @Override
  public ObjectFormat format() {
    return stored.format();
  }

  @Override
  public ObjectLoader open(ObjectId id, int type) throws IOException {
    ObjectLoader object = added.get(id);
    return object != null ? object : stored.open(id, type);
  }

  @Override
  public long size(ObjectId blob) throws IOException {
    ObjectLoader object = added.get(blob);
    return object != null ? object.getSize() : stored.size(blob);
  }

  @Override
  public boolean has(ObjectId id) throws IOException {
    return added.containsKey(id) || stored.has(id);
  }

  @Override
  public Header header(ObjectId commit) throws IOException {
    Header header = commits.get(commit);
    return header != null ? header : stored.header(commit);
  }

  @Override
  public boolean fetchesMissing() {
    return stored.fetchesMissing();
  }

  @Override
  public void prefetch(Collection<ObjectId> objects) {
    stored.prefetch(objects.stream().filter(id -> !added.containsKey(id)).toList());
  }

  @Override
  public BackgroundReader readAhead(List<ObjectId> tips) {
    return stored.readAhead(tips);
  }

  private ObjectId idOf(int type, byte[] contents) {
    MessageDigest digest = format().newDigest();
    digest.update((Constants.typeString(type) + " " + contents.length + "\0").getBytes(UTF_8));
    return ObjectId.fromRaw(digest.digest(contents), 0, format());
  }

  private record UnsavedHeader(ObjectId id, ObjectId tree, List<ObjectId> parents)
      implements Header {
    @Override
    public long commitTime() {
      return Long.MAX_VALUE;
    }

    @Override
    public boolean isShallowBoundary() {
      return false;
    }

    @Override
    public boolean mayChange(byte[] path) {
      return true;
    }
  }
}
