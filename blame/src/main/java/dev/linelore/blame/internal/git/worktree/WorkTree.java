package dev.linelore.blame.internal.git.worktree;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.objects.content.FileSizeLimit;
import dev.linelore.blame.internal.git.objects.content.TreePath;
import dev.linelore.internal.backend.RepositoryLocation;
import dev.linelore.internal.backend.text.SavedText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Turns paths on disk into paths in the repository, and reads what the work tree has there. */
public final class WorkTree {
  private final RepositoryLocation location;

  public WorkTree(RepositoryLocation location) {
    this.location = location;
  }

  public boolean holds(Path folder) throws IOException {
    Path real = Files.isDirectory(folder) ? folder.toRealPath() : folder;
    return location.workTree().isPresent() && isInside(real);
  }

  /** Returns the path from the root, through links to folders. It need not exist. */
  public String pathOf(Path file) throws IOException {
    Path existing = Files.isDirectory(file) ? file : file.getParent();
    while (existing != null && !Files.isDirectory(existing)) {
      existing = existing.getParent();
    }
    Path real = file;
    if (existing != null) {
      real = existing.toRealPath();
      for (int i = existing.getNameCount(); i < file.getNameCount(); i++) {
        real = real.resolve(file.getName(i));
      }
    }
    real = real.normalize();
    // Asked from the git folder, git reads a path from the work tree's root.
    boolean fromGitDir = real.startsWith(location.gitDir()) && !Files.isRegularFile(real);
    return inside(
        fromGitDir ? location.root().resolve(location.gitDir().relativize(real)) : real, file);
  }

  /**
   * Returns the path of the regular file that a path leads to, in any spelling and through links.
   */
  Optional<String> resolve(String path) throws IOException {
    if (location.workTree().isEmpty()) {
      return Optional.empty();
    }
    for (String spelling : SlashPaths.spellings(path)) {
      Path file = location.root().resolve(spelling);
      if (Files.isRegularFile(file)) {
        return Optional.of(inside(file.toRealPath(), file));
      }
    }
    return Optional.empty();
  }

  boolean isFolder(String path) {
    return Files.isDirectory(location.root().resolve(path));
  }

  byte[] read(String path) {
    Path file = location.root().resolve(path);
    try {
      FileSizeLimit.checkBytes(TreePath.of(path), Files.size(file));
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new LineLoreException(
          ErrorCode.FILE_NOT_FOUND,
          "cannot read " + file,
          "check its permissions, or trace the committed version with --rev HEAD",
          e);
    }
  }

  /** Returns the commits that an unfinished merge is bringing in. */
  List<CommitId> mergeHeads() throws IOException {
    Path file = location.gitDir().resolve("MERGE_HEAD");
    if (!Files.isRegularFile(file)) {
      return List.of();
    }
    return SavedText.entries(Files.readAllBytes(file)).stream()
        .flatMap(line -> CommitId.parse(line).stream())
        .toList();
  }

  private boolean isInside(Path real) {
    return real.startsWith(location.root()) && !real.startsWith(location.root().resolve(".git"));
  }

  /** A committed link can point anywhere, so nothing outside the work tree is ever read. */
  private String inside(Path real, Path asked) {
    Path root = location.root();
    if (!isInside(real)) {
      throw new LineLoreException(
          ErrorCode.FILE_NOT_FOUND,
          asked + " leads outside the work tree " + root,
          "name a file of the repository");
    }
    return root.relativize(real).toString().replace(root.getFileSystem().getSeparator(), "/");
  }
}
