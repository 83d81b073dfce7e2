package dev.linelore.blame.internal.git.worktree;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.api.CommitId;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.OverlayStore;
import dev.linelore.blame.internal.git.objects.content.ContentReader;
import dev.linelore.blame.internal.git.objects.content.FileSizeLimit;
import dev.linelore.blame.internal.git.objects.content.TreeFile;
import dev.linelore.blame.internal.git.objects.content.TreePath;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.internal.backend.text.SavedText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;

/** Makes commits, in memory alone, of the index and of the tracked files in the work tree. */
public final class Snapshots {
  private final GitRepository repository;
  private final ContentReader objects;
  private final OverlayStore store;
  private final QueryContext query;

  public Snapshots(
      GitRepository repository, ContentReader objects, OverlayStore store, QueryContext query) {
    this.repository = repository;
    this.objects = objects;
    this.store = store;
    this.query = query;
  }

  public ObjectId ofIndex(ObjectId parent) throws IOException {
    return commit(index().stream().map(IndexFile.Staged::file).toList(), parent);
  }

  public ObjectId ofWorkTree(ObjectId parent) throws IOException {
    Path indexFile = repository.location().index();
    Instant written =
        Files.exists(indexFile) ? Files.getLastModifiedTime(indexFile).toInstant() : Instant.MIN;
    var files = new ArrayList<TreeFile>();
    for (IndexFile.Staged staged : index()) {
      query.checkCancelled();
      onDisk(staged, written).ifPresent(files::add);
    }
    return commit(files, parent);
  }

  /** A jj workspace has no index, so its commit stands in, and every file is read. */
  private Collection<IndexFile.Staged> index() throws IOException {
    Optional<CommitId> head = repository.location().refs().head();
    if (head.isPresent()) {
      return objects.trees().list(objects.header(ContentReader.idOf(head.get())).tree()).stream()
          .map(file -> new IndexFile.Staged(file, true, Instant.MIN, -1))
          .toList();
    }
    return IndexFile.read(repository.location().index(), objects.format(), objects.trees())
        .values();
  }

  /** As in git, a file's time and size show it unchanged, unless it is as new as the index. */
  private Optional<TreeFile> onDisk(IndexFile.Staged staged, Instant indexWritten)
      throws IOException {
    TreeFile file = staged.file();
    if (!staged.checkedOut() || file.link() || !SavedText.isUtf8(file.path().bytes())) {
      return Optional.of(file);
    }
    String name = file.path().toString();
    Path path = repository.location().root().resolve(name);
    if (!Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.empty();
    }
    BasicFileAttributes found = Files.readAttributes(path, BasicFileAttributes.class);
    Instant modified = found.lastModifiedTime().toInstant();
    if (modified.equals(staged.modified())
        && (int) found.size() == staged.size()
        && modified.isBefore(indexWritten)) {
      return Optional.of(file);
    }
    var attributes = new Attributes(repository, name);
    if (attributes.filter().isPresent() || found.size() > FileSizeLimit.BYTES) {
      query.warn(
          "skipped "
              + name
              + ", which may have changed: it is "
              + attributes
                  .filter()
                  .map(filter -> "stored through the filter " + filter)
                  .orElse("too large"));
      return Optional.of(file);
    }
    var workTree = new WorkTree(repository.location());
    // A committed link to a folder could lead outside, which resolving the path refuses.
    return workTree
        .resolve(name)
        .map(
            inside ->
                new TreeFile(
                    file.path(),
                    store.add(Constants.OBJ_BLOB, attributes.stored(workTree.read(inside))),
                    false));
  }

  private ObjectId commit(List<TreeFile> files, ObjectId parent) {
    return store.commit(tree(files, 0), parent);
  }

  /** Writes the files of one folder, which are in the index's order and share a path's start. */
  private ObjectId tree(List<TreeFile> files, int start) {
    var tree = new ByteArrayOutputStream();
    for (int first = 0, next = 1; first < files.size(); first = next++) {
      TreeFile file = files.get(first);
      byte[] path = file.path().bytes();
      int end = file.path().endOfName(start);
      boolean folder = end < path.length;
      while (folder
          && next < files.size()
          && files.get(next).path().startsWith(new TreePath(Arrays.copyOf(path, end + 1)))) {
        next++;
      }
      tree.writeBytes((folder ? "40000 " : file.link() ? "120000 " : "100644 ").getBytes(UTF_8));
      tree.write(path, start, end - start);
      tree.write(0);
      tree.writeBytes(
          HexFormat.of()
              .parseHex((folder ? tree(files.subList(first, next), end + 1) : file.blob()).name()));
    }
    return store.add(Constants.OBJ_TREE, tree.toByteArray());
  }
}
