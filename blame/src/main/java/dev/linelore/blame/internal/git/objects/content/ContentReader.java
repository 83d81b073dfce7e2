package dev.linelore.blame.internal.git.objects.content;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.io.BackgroundReader;
import dev.linelore.blame.internal.git.io.MissingObjectException;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.ObjectStore;
import dev.linelore.internal.backend.ObjectFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import org.eclipse.jgit.errors.LargeObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectLoader;

/** Reads commits, trees and texts and remembers them. Thread-safe. */
public final class ContentReader {
  private static final int TREES_PER_FETCH = 2000;
  private static final int FEWEST_TO_READ_AHEAD = 50;

  private final ObjectStore store;
  private final ContentCache memory;

  public ContentReader(ObjectStore store, ContentCache memory) {
    this.store = store;
    this.memory = memory;
  }

  /** Says for people why reading failed. */
  public static LineLoreException explain(IOException failure) {
    if (failure instanceof MissingObjectException) {
      return new LineLoreException(
          ErrorCode.MISSING_OBJECT,
          failure.getMessage() + ", which the answer needs",
          "in a partial clone, ask again online so that git can fetch it; otherwise run `git fsck`",
          failure);
    }
    return new LineLoreException(
        ErrorCode.GIT_BLAME_FAILED,
        "cannot read the repository: " + failure.getMessage(),
        "check its permissions, and run `git fsck`",
        failure);
  }

  /** Converts an id that this repository gave. */
  public static ObjectId idOf(CommitId commit) {
    return Objects.requireNonNull(ObjectId.parse(commit.toString()));
  }

  public ObjectStore.Header header(ObjectId commit) throws IOException {
    return store.header(commit);
  }

  /** Returns a commit's tree. A clone without trees fetches its ancestors' in the same batch. */
  public ObjectId treeOf(ObjectStore.Header commit) throws IOException {
    if (mustFetch(commit.tree())) {
      var ancestors = new ArrayList<>(List.of(commit));
      var seen = new HashSet<ObjectId>();
      for (int i = 0; i < ancestors.size() && ancestors.size() < TREES_PER_FETCH; i++) {
        for (ObjectId parent : ancestors.get(i).parents()) {
          if (seen.add(parent)) {
            ancestors.add(header(parent));
          }
        }
      }
      store.prefetch(ancestors.stream().map(ObjectStore.Header::tree).toList());
    }
    return commit.tree();
  }

  public ObjectFormat format() {
    return store.format();
  }

  public TreeReader trees() {
    return new TreeReader(this);
  }

  /** Returns a version's lines, even if a stray zero byte makes it binary to git. */
  public FileText text(TreePath path, ObjectId blob) throws IOException {
    FileText text = memory.texts.get(blob);
    if (text == null) {
      text = split(path, bytes(path, blob));
      memory.texts.put(blob, text, footprint(text));
    }
    return text;
  }

  /** Returns a file's keys; there are none if it is binary or past the limits. */
  public LineKeys lineKeys(TreeFile file) throws IOException {
    LineKeys keys = memory.lineKeys.get(file.blob());
    if (keys == null) {
      try {
        byte[] bytes = bytes(file.path(), file.blob());
        keys = FileText.isBinary(bytes) ? LineKeys.NONE : LineKeys.of(split(file.path(), bytes));
      } catch (LineLoreException e) {
        if (e.code() != ErrorCode.LIMIT_EXCEEDED) {
          throw e;
        }
        keys = LineKeys.NONE;
      }
      memory.lineKeys.put(file.blob(), keys, (long) Long.BYTES * keys.keys().length);
    }
    return keys;
  }

  private FileText split(TreePath path, byte[] bytes) {
    FileText text = FileText.of(path, bytes, memory.lastVersions.get(path));
    memory.lastVersions.put(path, text, footprint(text));
    return text;
  }

  private static long footprint(FileText text) {
    return text.length() + (long) (Integer.BYTES + Long.BYTES) * text.size();
  }

  /**
   * Starts to work out {@link #lineKeys} from the last of many files, for a search from the first.
   */
  public BackgroundReader readAhead(List<TreeFile> files) {
    if (files.size() < FEWEST_TO_READ_AHEAD || store.fetchesMissing()) {
      return BackgroundReader.idle();
    }
    ListIterator<TreeFile> unread = files.listIterator(files.size());
    return BackgroundReader.doing(
        () -> {
          lineKeys(unread.previous());
          return unread.hasPrevious();
        });
  }

  /** Returns whether reading an object would fetch it. */
  public boolean mustFetch(ObjectId object) throws IOException {
    return store.fetchesMissing() && !store.has(object);
  }

  /** Fetches in one batch those of the files that a partial clone lacks. */
  public void prefetch(Collection<TreeFile> files) {
    if (store.fetchesMissing()) {
      store.prefetch(files.stream().map(TreeFile::blob).toList());
    }
  }

  public long size(ObjectId blob) throws IOException {
    return store.size(blob);
  }

  public byte[] bytes(TreePath path, ObjectId blob) throws IOException {
    try {
      ObjectLoader loader = store.open(blob, Constants.OBJ_BLOB);
      FileSizeLimit.checkBytes(path, loader.getSize());
      return loader.getCachedBytes(FileSizeLimit.BYTES);
    } catch (LargeObjectException e) {
      throw FileSizeLimit.tooManyBytes(path);
    }
  }

  TreeCursor tree(ObjectId id) throws IOException {
    byte[] tree = memory.trees.get(id);
    if (tree == null) {
      tree = store.open(id, Constants.OBJ_TREE).getCachedBytes(Integer.MAX_VALUE);
      memory.trees.put(id, tree, tree.length);
    }
    return new TreeCursor(tree, id.format());
  }
}
