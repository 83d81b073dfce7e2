package dev.linelore.blame.internal.git.history;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.blame.internal.git.history.commit.Mailmap;
import dev.linelore.blame.internal.git.history.commit.StoredCommit;
import dev.linelore.blame.internal.git.history.commit.TrailerParser;
import dev.linelore.blame.internal.git.history.diff.DiffReader;
import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.io.ObjectIds;
import dev.linelore.blame.internal.git.objects.ObjectStore;
import dev.linelore.blame.internal.git.objects.RepositoryStore;
import dev.linelore.blame.internal.git.refs.Refs;
import dev.linelore.spi.History;
import java.io.IOException;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** History from a repository's objects and refs. */
public final class RepositoryHistory implements History {
  private final RepositoryStore store;
  private final String shapeVersion;
  private final Branches branches;
  private final RevisionParser revisions;
  private final DiffReader changes;
  private final Supplier<Mailmap> mailmap;
  private final Supplier<TrailerParser> trailers;

  public RepositoryHistory(
      RepositoryStore store,
      String shapeVersion,
      Branches branches,
      RevisionParser revisions,
      DiffReader changes,
      Supplier<Mailmap> mailmap,
      Supplier<TrailerParser> trailers) {
    this.store = store;
    this.shapeVersion = shapeVersion;
    this.branches = branches;
    this.revisions = revisions;
    this.changes = changes;
    this.mailmap = mailmap;
    this.trailers = trailers;
  }

  @Override
  public Optional<Commit> commit(CommitId id) {
    ObjectId parsed = ObjectId.parse(id.toString());
    try {
      // In this order, the header comes from the text that was just kept.
      byte[] text = parsed == null ? null : store.commitText(parsed);
      ObjectStore.Header header = parsed == null ? null : store.findHeader(parsed);
      return header == null || text == null
          ? Optional.empty()
          : Optional.of(new StoredCommit(id, header, text, mailmap, trailers));
    } catch (IOException e) {
      throw GitFiles.unreadable(e);
    }
  }

  @Override
  public Optional<Lineage> lineage(CommitId id) {
    ObjectStore.Header header = header(id);
    return header == null
        ? Optional.empty()
        : Optional.of(new Place(ObjectIds.commitIds(header.parents()), header.commitTime()));
  }

  @Override
  public Optional<CommitId> resolve(String revision) {
    if (!revision.startsWith(Refs.REMOTES) && CommitId.parse(revision).isEmpty()) {
      branches.noteLocalRead();
    }
    try {
      ObjectId id = revisions.commit(revision);
      return id == null ? Optional.empty() : Optional.of(ObjectIds.commitId(id));
    } catch (IOException e) {
      throw GitFiles.unreadable(e);
    }
  }

  @Override
  public Optional<Ref> head() {
    return branches.head();
  }

  @Override
  public Optional<Ref> defaultBranch() {
    return branches.defaultBranch();
  }

  @Override
  public List<Ref> branches() {
    return branches.all();
  }

  @Override
  public List<Ref> remoteBranches() {
    return branches.remote();
  }

  @Override
  public NavigableMap<Integer, CommitId> pullRefs() {
    return branches.pullHeads();
  }

  @Override
  public Optional<CommitId> pullRef(int number) {
    return branches.pullHead(number);
  }

  @Override
  public Optional<String> pullRefsVersion() {
    return branches.pullVersion();
  }

  @Override
  public String shapeVersion() {
    return shapeVersion;
  }

  @Override
  public boolean isShallowBoundary(CommitId id) {
    ObjectStore.Header header = header(id);
    return header != null && header.isShallowBoundary();
  }

  /** What a commit at a shallow boundary changed is not known: its parent is missing. */
  @Override
  public Optional<Change> change(CommitId commit) {
    ObjectStore.Header header = header(commit);
    if (header == null || header.isShallowBoundary()) {
      return Optional.empty();
    }
    return header.parents().isEmpty()
        ? Optional.of(changes.between(null, header.tree()))
        : between(header(header.parents().get(0)), header);
  }

  @Override
  public Optional<Change> change(CommitId from, CommitId to) {
    return between(header(from), header(to));
  }

  private Optional<Change> between(
      ObjectStore.@Nullable Header from, ObjectStore.@Nullable Header to) {
    return from == null || to == null
        ? Optional.empty()
        : Optional.of(changes.between(from.tree(), to.tree()));
  }

  private ObjectStore.@Nullable Header header(CommitId id) {
    ObjectId parsed = ObjectId.parse(id.toString());
    return parsed == null ? null : header(parsed);
  }

  private ObjectStore.@Nullable Header header(ObjectId id) {
    try {
      return store.findHeader(id);
    } catch (IOException e) {
      throw GitFiles.unreadable(e);
    }
  }

  private record Place(List<CommitId> parents, long commitTime) implements Lineage {}
}
