package dev.linelore.blame.internal.git.worktree;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.io.Lazy;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.content.ContentReader;
import dev.linelore.blame.internal.git.objects.content.FileText;
import dev.linelore.blame.internal.git.objects.content.TreeFile;
import dev.linelore.blame.internal.git.objects.content.TreePath;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.internal.backend.text.SavedText;
import dev.linelore.spi.History;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Opens the files that people ask about. For one thread. */
public final class SourceFiles {
  private static final int LINKS_FOLLOWED = 16;
  private static final int LONGEST_LFS_POINTER = 1024;
  private static final String LFS_POINTER = "version https://git-lfs.github.com/spec/";

  private final GitRepository repository;

  private final ContentReader objects;
  private final WorkTree workTree;
  private final QueryContext query;

  public SourceFiles(GitRepository repository, ContentReader objects, QueryContext query) {
    this.query = query;
    this.repository = repository;

    this.objects = objects;
    this.workTree = new WorkTree(repository.location());
  }

  /** Reads from the unsaved contents, else the revision, else the work tree, else HEAD. */
  public OpenFile read(Path file, Optional<CommitId> revision, Optional<byte[]> contents)
      throws IOException {
    return withCodePage(open(file, revision, contents));
  }

  private OpenFile withCodePage(OpenFile open) {
    return open.shownIn(new Lazy<>(() -> new Attributes(repository, open.path()).encoding()));
  }

  private OpenFile open(Path file, Optional<CommitId> revision, Optional<byte[]> contents)
      throws IOException {
    String asked = workTree.pathOf(file);
    Optional<String> onDisk = revision.isPresent() ? Optional.empty() : workTree.resolve(asked);
    String path = onDisk.orElse(asked);
    Optional<ObjectId> base = commitOrHead(revision);
    Optional<TreeFile> stored = base.isPresent() ? find(base.get(), path) : Optional.empty();
    Optional<byte[]> current = contents.or(() -> onDisk.map(workTree::read));
    if (current.isEmpty()) {
      if (stored.isEmpty()) {
        throw new MissingFileHints(objects, path, base).explain(revision, workTree.isFolder(path));
      }
      if (revision.isEmpty()
          && repository.location().workTree().isPresent()
          && !SavedText.isUtf8(stored.get().path().bytes())) {
        throw new LineLoreException(
            ErrorCode.FILE_NOT_FOUND,
            "the name " + path + " is not UTF-8, so Java cannot open it in the work tree",
            "ask about the committed version with --rev HEAD");
      }
      return committed(base.orElseThrow(), stored.get());
    }
    TreePath name = stored.map(TreeFile::path).orElse(TreePath.of(path));
    byte[] bytes = current.get();
    if (stored.isPresent()) {
      byte[] committed = objects.bytes(name, stored.get().blob());
      refuseLfs(name, committed);
      if (!Arrays.equals(committed, bytes)) {
        var attributes = new Attributes(repository, path);
        bytes = attributes.stored(bytes);
        attributes
            .filter()
            .filter(this::rewrites)
            .ifPresent(filter -> warnOfFilter(filter, name, committed));
      }
      if (Arrays.equals(committed, bytes)) {
        return OpenFile.committed(base.orElseThrow(), stored.get(), text(name, bytes));
      }
    } else {
      bytes = new Attributes(repository, path).stored(bytes);
    }
    FileText text = text(name, bytes);
    ObjectId blob = ObjectId.ofBlob(bytes, objects.format());
    var parents = new ArrayList<ObjectId>();
    if (stored.isPresent() || revision.isEmpty()) {
      base.ifPresent(parents::add);
    }
    if (revision.isEmpty()) {
      workTree.mergeHeads().forEach(head -> parents.add(ContentReader.idOf(head)));
    }
    return stored.isPresent() || parents.isEmpty()
        ? OpenFile.draft(name, text, blob, parents, List.of())
        : newFile(name, text, blob, parents);
  }

  /** Reads a file of a commit; nothing if it is absent, binary or too large. */
  public Optional<OpenFile> readAt(CommitId commit, String path) throws IOException {
    ObjectId id = ContentReader.idOf(commit);
    Optional<TreeFile> file = find(id, path);
    try {
      return file.isEmpty() ? Optional.empty() : Optional.of(committed(id, file.get()));
    } catch (LineLoreException e) {
      if (e.code() == ErrorCode.BINARY_FILE || e.code() == ErrorCode.LIMIT_EXCEEDED) {
        return Optional.empty();
      }
      throw e;
    }
  }

  /**
   * Returns a file's lines as a draft of the same path in another commit, untracked if new there.
   */
  public OpenFile onCommit(OpenFile file, CommitId onto) throws IOException {
    ObjectId id = ContentReader.idOf(onto);
    return file.onto(find(id, file.path()).isPresent() ? List.of(id) : List.of());
  }

  /** Opens a file of a commit, or of the index above it; nothing if it has no lines to trace. */
  public Optional<OpenFile> asOf(ObjectId commit, TreeFile file) throws IOException {
    try {
      Optional<TreeFile> stored = objects.trees().find(objects.header(commit).tree(), file.path());
      OpenFile open = committed(commit, file);
      if (!stored.map(TreeFile::blob).equals(Optional.of(file.blob()))) {
        open = open.onto(stored.isPresent() ? List.of(commit) : List.of());
      }
      return Optional.of(withCodePage(open));
    } catch (LineLoreException e) {
      if (e.code() == ErrorCode.LIMIT_EXCEEDED) {
        query.warn("skipped " + file.path() + ": " + e.getMessage());
      } else if (e.code() != ErrorCode.BINARY_FILE) {
        throw e;
      }
      return Optional.empty();
    }
  }

  /** Returns the path from the root of a file or folder, which need not exist. */
  public String pathOf(Path file) throws IOException {
    return workTree.pathOf(file);
  }

  /** Returns the regular files of a revision, else of the index, else of HEAD, in git's order. */
  public List<String> tracked(Optional<CommitId> revision) throws IOException {
    if (revision.isEmpty() && hasIndex()) {
      return index().entrySet().stream()
          .filter(file -> !file.getValue().file().link())
          .map(file -> file.getKey().toString())
          .toList();
    }
    Optional<ObjectId> commit = commitOrHead(revision);
    List<TreeFile> files =
        commit.isEmpty() ? List.of() : objects.trees().list(objects.header(commit.get()).tree());
    return files.stream().filter(file -> !file.link()).map(file -> file.path().toString()).toList();
  }

  /** Returns a revision's commit, else HEAD's; nothing before the first commit. */
  public Optional<ObjectId> commitOrHead(Optional<CommitId> revision) {
    return revision
        .or(() -> repository.history().head().map(History.Ref::target))
        .map(ContentReader::idOf);
  }

  private OpenFile newFile(TreePath path, FileText text, ObjectId blob, List<ObjectId> parents)
      throws IOException {
    Set<TreePath> staged = hasIndex() ? index().keySet() : Set.of();
    if (SlashPaths.spellings(path.toString()).stream()
        .map(TreePath::of)
        .noneMatch(staged::contains)) {
      return OpenFile.draft(path, text, blob, List.of(), List.of());
    }
    List<TreeFile> files = objects.trees().list(objects.header(parents.get(0)).tree());
    return OpenFile.draft(
        path,
        text,
        blob,
        parents,
        files.stream().filter(file -> !staged.contains(file.path())).toList());
  }

  private boolean hasIndex() {
    return repository.location().workTree().isPresent()
        && repository.location().refs().head().isEmpty();
  }

  private NavigableMap<TreePath, IndexFile.Staged> index() throws IOException {
    return IndexFile.read(repository.location().index(), objects.format(), objects.trees());
  }

  private OpenFile committed(ObjectId commit, TreeFile file) throws IOException {
    return OpenFile.committed(
        commit, file, text(file.path(), objects.bytes(file.path(), file.blob())));
  }

  /** Finds a regular file in any spelling, following links within the tree. */
  private Optional<TreeFile> find(ObjectId commit, String path) throws IOException {
    ObjectId tree = objects.header(commit).tree();
    Optional<TreeFile> file = findSpelling(tree, path);
    for (int i = 0; i < LINKS_FOLLOWED && file.isPresent() && file.get().link(); i++) {
      TreePath link = file.get().path();
      String target = new String(objects.bytes(link, file.get().blob()), UTF_8);
      Optional<String> next =
          target.startsWith("/") ? Optional.empty() : SlashPaths.normalize(link + "/../" + target);
      file = next.isEmpty() ? Optional.empty() : findSpelling(tree, next.get());
    }
    return file.filter(found -> !found.link());
  }

  private Optional<TreeFile> findSpelling(ObjectId tree, String path) throws IOException {
    for (String spelling : SlashPaths.spellings(path)) {
      Optional<TreeFile> file = objects.trees().find(tree, TreePath.of(spelling));
      if (file.isPresent()) {
        return file;
      }
    }
    return path.indexOf('\uFFFD') < 0 ? Optional.empty() : findUndecodable(tree, path);
  }

  /** A name in a legacy code page has lost its bytes by now, so it counts if no other reads so. */
  private Optional<TreeFile> findUndecodable(ObjectId tree, String path) throws IOException {
    List<TreeFile> alike =
        objects.trees().list(tree).stream()
            .filter(file -> file.path().toString().equals(path))
            .toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  private static FileText text(TreePath path, byte[] contents) {
    refuseLfs(path, contents);
    if (FileText.isBinary(contents)) {
      throw withoutLines(path, " is a binary file");
    }
    return FileText.of(path, contents);
  }

  private boolean rewrites(String filter) {
    return Stream.of("clean", "process")
        .anyMatch(
            key -> repository.configuration().get("filter." + filter + "." + key).isPresent());
  }

  private void warnOfFilter(String filter, TreePath path, byte[] committed) {
    if (FileText.isBinary(committed)) {
      throw withoutLines(
          path,
          " is stored through the filter " + filter + ", so its lines are not in the history");
    }
    query.degrade(
        path
            + " is stored through the filter "
            + filter
            + ", which linelore does not run, so lines that it rewrites count as uncommitted; --rev HEAD reads the stored ones");
  }

  private static void refuseLfs(TreePath path, byte[] contents) {
    if (contents.length < LONGEST_LFS_POINTER
        && new String(contents, UTF_8).startsWith(LFS_POINTER)) {
      throw withoutLines(path, " is stored in Git LFS, so its lines are not in the history");
    }
  }

  private static LineLoreException withoutLines(TreePath path, String reason) {
    return new LineLoreException(
        ErrorCode.BINARY_FILE,
        path + reason,
        "find its commit with `git log -1 -- FILE`, then ask `linelore commit` for the pull request");
  }
}
