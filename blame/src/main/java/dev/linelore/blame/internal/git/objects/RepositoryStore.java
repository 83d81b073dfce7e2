package dev.linelore.blame.internal.git.objects;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.io.BackgroundReader;
import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.blame.internal.git.io.MissingObjectException;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.storage.CommitGraph;
import dev.linelore.internal.backend.ObjectFormat;
import dev.linelore.internal.backend.QueryContext;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectLoader;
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
  private final QueryContext query;

  RepositoryStore(
      StoreReader reader,
      CommitGraph graph,
      HistoryOverrides overrides,
      CommitCache memory,
      QueryContext query) {
    this.query = query;
    this.reader = reader;
    this.graph = graph;
    this.overrides = overrides;
    this.memory = memory;
  }

  @Override
  public ObjectFormat format() {
    return reader.format();
  }

  @Override
  public ObjectLoader open(ObjectId id, int type) throws IOException {
    ObjectLoader object = reader.stored(id);
    if (object == null) {
      reader.prefetch(List.of(id));
      object = reader.stored(id);
    }
    if (object == null) {
      throw missing(id);
    }
    if (object.getType() != type) {
      throw new IOException("object " + id + " is not a " + Constants.typeString(type));
    }
    return object;
  }

  @Override
  public long size(ObjectId blob) throws IOException {
    long size = reader.packedSize(blob);
    return size >= 0 ? size : open(blob, Constants.OBJ_BLOB).getSize();
  }

  @Override
  public boolean has(ObjectId id) throws IOException {
    return reader.missing(List.of(id)).isEmpty();
  }

  /** Returns the ids that start with these hexadecimal digits, of which there are at least two. */
  public Set<ObjectId> startingWith(String digits) throws IOException {
    return reader.startingWith(digits);
  }

  /** Fails if objects were borrowed from a repository that is gone. Call it when one is missing. */
  public void requireAlternates() {
    Optional<LineLoreException> lost = reader.lostAlternate();
    if (lost.isPresent()) {
      throw lost.get();
    }
  }

  /**
   * Returns the exception for an object that is needed and not to be had. Whoever catches it goes
   * on without that object, so the question is marked as incomplete here.
   */
  public MissingObjectException missing(ObjectId id) {
    requireAlternates();
    query.degradeUnlessExplained(
        "the repository lacks object "
            + id
            + ", so the answer may be incomplete; in a partial clone, ask again online");
    return new MissingObjectException(id);
  }

  @Override
  public Header header(ObjectId commit) throws IOException {
    Header header = findHeader(commit);
    if (header == null) {
      throw missing(commit);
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
      if (query.options().why()) {
        memory.keepText(id, text); // The search for later commits is about to read it.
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
  public @Nullable ObjectLoader stored(ObjectId id) throws IOException {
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
  public void prefetch(Collection<ObjectId> objects) {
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
