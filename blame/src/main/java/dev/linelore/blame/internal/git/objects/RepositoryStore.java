package dev.linelore.blame.internal.git.objects;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.io.BackgroundReader;
import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.blame.internal.git.objects.storage.CommitGraph;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.ObjectReader;
import org.jspecify.annotations.Nullable;

/**
 * The objects of a repository on disk. Commits are never fetched: a partial clone has all that its
 * refs reach, and any other id may come from a message.
 */
public final class RepositoryStore implements ObjectStore {
  private final StoreReader reader;
  private final CommitGraph graph;
  private final HistoryOverrides overrides;
  private final CommitCache memory;

  RepositoryStore(
      StoreReader reader, CommitGraph graph, HistoryOverrides overrides, CommitCache memory) {
    this.reader = reader;
    this.graph = graph;
    this.overrides = overrides;
    this.memory = memory;
  }

  @Override
  public ObjectReader newReader() {
    return reader;
  }

  @Override
  public Header header(ObjectReader unused, AnyObjectId commit) throws IOException {
    Header header = findHeader(commit.copy());
    if (header == null) {
      throw new MissingObjectException(commit.copy(), Constants.TYPE_COMMIT);
    }
    return header;
  }

  /** Returns null if the id is not that of a commit here. */
  public @Nullable Header findHeader(ObjectId id) throws IOException {
    CommitGraph.Entry entry = memory.entry(id);
    if (entry == null) {
      entry = graph.find(id);
    }
    if (entry == null) {
      byte[] text = readCommit(id);
      if (text == null) {
        return null;
      }
      entry = CommitText.parse(id, text);
      memory.keepEntry(id, entry);
    }
    return new EffectiveHeader(id, entry);
  }

  /** Returns a commit as it is stored; null if the id is not that of a commit here. */
  public byte @Nullable [] commitText(ObjectId id) throws IOException {
    byte[] text = readCommit(id);
    if (text != null) {
      memory.keepText(id, text);
    }
    return text;
  }

  @Override
  public BackgroundReader readAhead(List<ObjectId> tips) {
    return !graph.exists() && memory.claimReadAhead()
        ? BackgroundReader.doing(new CommitPrefetcher(this, tips))
        : BackgroundReader.idle();
  }

  private byte @Nullable [] readCommit(ObjectId id) throws IOException {
    byte[] text = memory.text(id);
    if (text == null) {
      ObjectLoader object = reader.stored(id);
      if (object == null || object.getType() != Constants.OBJ_COMMIT) {
        return null;
      }
      if (object.isLarge()) {
        throw new LineLoreException(
            ErrorCode.LIMIT_EXCEEDED,
            "commit " + id.name() + " is too large to read",
            "put a smaller one in its place with `git replace --edit`");
      }
      text = object.getCachedBytes();
    }
    return text;
  }

  /** Returns an object if it is here, without fetching it. */
  public @Nullable ObjectLoader stored(AnyObjectId id) throws IOException {
    return reader.stored(id);
  }

  public CommitGraph graph() {
    return graph;
  }

  @Override
  public boolean fetchesMissing() {
    return reader.fetchesMissing();
  }

  @Override
  public void prefetch(Collection<? extends AnyObjectId> objects) {
    try {
      reader.prefetch(objects);
    } catch (IOException e) {
      throw GitFiles.unreadable(e);
    }
  }

  private final class EffectiveHeader implements Header {
    private final ObjectId id;
    private final CommitGraph.Entry stored;

    EffectiveHeader(ObjectId id, CommitGraph.Entry stored) {
      this.id = id;
      this.stored = stored;
    }

    @Override
    public ObjectId id() {
      return id;
    }

    @Override
    public ObjectId tree() {
      return stored.tree();
    }

    @Override
    public List<ObjectId> parents() {
      return overrides.parents(id, stored.parents());
    }

    @Override
    public long commitTime() {
      return stored.commitTime();
    }

    /** Git lists a root as shallow if the depth just reaches it, but nothing is cut there. */
    @Override
    public boolean isShallowBoundary() {
      return overrides.shallow().contains(id) && !stored.parents().isEmpty();
    }

    @Override
    public boolean mayChange(byte[] path) {
      return graph.mayChange(id, path);
    }
  }
}
