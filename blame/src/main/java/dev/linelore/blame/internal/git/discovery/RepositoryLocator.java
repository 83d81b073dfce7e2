package dev.linelore.blame.internal.git.discovery;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.backend.RepositoryLocation;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Finds the repository that holds a path, as git finds the one that holds its directory. */
public final class RepositoryLocator {
  private final Environment environment;
  private final Path directory;
  private final BiPredicate<RepositoryLocation, Path> commits;

  /** Takes a way to ask whether a repository has committed a folder that looks like another. */
  public RepositoryLocator(
      Environment environment, Path directory, BiPredicate<RepositoryLocation, Path> commits) {
    this.environment = environment;
    this.directory = directory;
    this.commits = commits;
  }

  public RepositoryLocation locate(Path path) {
    Path real = GitFiles.real(path);
    RepositoryLocation found = locateReal(real);
    Path parent = path.getParent();
    if (found == null && parent != null && Files.isSymbolicLink(path)) {
      found = locateReal(GitFiles.real(parent));
    }
    if (found == null) {
      throw new LineLoreException(
          ErrorCode.NOT_GIT_REPO,
          path + " is not in a git repository",
          path.equals(directory)
              ? "run it in a clone, or use -C to go to one"
              : "name a file in a clone");
    }
    return found;
  }

  /** The variables win for the files that they are about: not for a submodule's, or another's. */
  private @Nullable RepositoryLocation locateReal(Path path) {
    RepositoryLocation named = named();
    if (named == null) {
      return discover(path, null, LocationOverrides.NONE);
    }
    Path workTree = named.workTree().orElse(null);
    RepositoryLocation other =
        workTree == null ? null : discover(path, workTree, LocationOverrides.NONE);
    return other != null ? other : named;
  }

  /** Returns the repository that git's variables describe, if any is set. */
  private @Nullable RepositoryLocation named() {
    Path gitDir = LocationOverrides.path(environment, "GIT_DIR", directory).orElse(null);
    Optional<Path> workTree = LocationOverrides.path(environment, "GIT_WORK_TREE", directory);
    LocationOverrides moved = LocationOverrides.of(environment, directory);
    RepositoryLocation location = null;
    if (gitDir != null) {
      GitDirectory found = GitDirectory.behind(gitDir, moved);
      if (found == null) {
        throw new LineLoreException(
            ErrorCode.NOT_GIT_REPO,
            "GIT_DIR is " + gitDir + ", which is not a git directory",
            "correct or unset GIT_DIR, GIT_COMMON_DIR and GIT_OBJECT_DIRECTORY");
      }
      location = found.locate(GitFiles.real(directory), environment);
    } else if (workTree.isPresent() || !moved.isEmpty()) {
      location = discover(GitFiles.real(directory), null, moved);
    }

    return location == null ? null : moved.applyTo(location, workTree);
  }

  /** Climbs from a path until it finds a repository, or meets a ceiling or the given folder. */
  private @Nullable RepositoryLocation discover(
      Path path, @Nullable Path stop, LocationOverrides moved) {
    Set<Path> ceilings = new HashSet<>();
    for (File ceiling : GitFiles.folders(environment, "GIT_CEILING_DIRECTORIES")) {
      if (ceiling.isAbsolute()) {
        ceilings.add(GitFiles.real(ceiling.toPath()));
      }
    }
    Path start = path.toFile().isDirectory() ? path : path.getParent();
    for (Path folder = start; folder != null && !folder.equals(stop); folder = folder.getParent()) {
      if (ceilings.contains(folder) && !folder.equals(start)) {
        break;
      }
      RepositoryLocation found = in(folder, moved);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private @Nullable RepositoryLocation in(Path folder, LocationOverrides moved) {
    var trust = new OwnershipCheck(environment, directory);
    Path dotGit = folder.resolve(".git");
    GitDirectory found = GitDirectory.behind(dotGit, moved);
    if (found != null) {
      trust.requireSafe(folder, List.of(folder, dotGit, found.path()));
      return found.locate(folder, environment);
    }
    found = GitDirectory.at(folder, moved);
    if (found == null) {
      return folder.resolve(JjWorkspace.FOLDER).toFile().isDirectory()
          ? inJjWorkspace(folder, trust)
          : null;
    }
    if (folder.endsWith(".git")) {
      return in(folder.resolveSibling(""), moved);
    }
    RepositoryLocation outer = committer(folder);
    if (outer != null) {
      return outer;
    }
    trust.requireBareAllowed(folder);
    trust.requireSafe(folder, List.of(folder));
    return found.locate(null, environment);
  }

  private @Nullable RepositoryLocation inJjWorkspace(Path folder, OwnershipCheck trust) {
    RepositoryLocation outer = committer(folder.resolve(JjWorkspace.FOLDER));
    if (outer != null) {
      return outer;
    }
    var workspace = new JjWorkspace(folder);
    GitDirectory store = GitDirectory.at(workspace.gitDir(), LocationOverrides.NONE);
    if (store == null) {
      return null;
    }
    trust.requireSafe(folder, List.of(folder, store.path()));
    return store.locate(null, environment).checkedOut(folder, workspace.commit());
  }

  /**
   * Returns the repository that has committed a bare one, such as a test fixture, or null. A
   * committed configuration is a stranger's, so such a folder is only files.
   */
  private @Nullable RepositoryLocation committer(Path bare) {
    for (Path folder = bare.getParent(); folder != null; folder = folder.getParent()) {
      if (folder.resolve(".git").toFile().exists()) {
        RepositoryLocation outer = in(folder, LocationOverrides.NONE);
        return outer != null && bare.startsWith(outer.root()) && commits.test(outer, bare)
            ? outer
            : null;
      }
    }
    return null;
  }
}
