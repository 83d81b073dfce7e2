package dev.linelore.blame.internal.git.discovery;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.config.ConfigLoader;
import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.internal.backend.Configuration;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.backend.ObjectFormat;
import dev.linelore.internal.backend.RepositoryLocation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A folder that is a git directory, with the one that it shares with its other worktrees. */
record GitDirectory(Path path, Path common) {
  private static final String LINK = "gitdir:";

  /** The extensions that change nothing for a reader, or that are understood here. */
  private static final Set<String> READABLE_EXTENSIONS =
      Set.of(
          "noop",
          "noop-v1",
          "preciousobjects",
          "partialclone",
          "worktreeconfig",
          "relativeworktrees",
          "objectformat",
          "compatobjectformat",
          "refstorage",
          "submodulepathconfig");

  /** Returns the git directory that a folder is, or null. */
  static @Nullable GitDirectory at(Path folder, LocationOverrides moved) {
    Path head = folder.resolve("HEAD");
    if (!head.toFile().isFile() && !Files.isSymbolicLink(head)) {
      return null;
    }
    Path common =
        moved.common().orElse(folder.resolve(GitFiles.text(folder.resolve("commondir").toFile())));
    return moved.objects().orElse(common.resolve("objects")).toFile().isDirectory()
            && common.resolve("refs").toFile().isDirectory()
        ? new GitDirectory(GitFiles.real(folder), GitFiles.real(common))
        : null;
  }

  /** Returns the git directory that a {@code .git} is, or as a file points to; or null. */
  static @Nullable GitDirectory behind(Path dotGit, LocationOverrides moved) {
    if (!dotGit.toFile().isFile()) {
      return at(dotGit, moved);
    }
    String text = GitFiles.text(dotGit.toFile());
    GitDirectory linked =
        text.startsWith(LINK) && text.indexOf('\0') < 0
            ? at(dotGit.resolveSibling(text.substring(LINK.length()).strip()), moved)
            : null;
    if (linked == null) {
      throw new LineLoreException(
          ErrorCode.NOT_GIT_REPO,
          dotGit + " does not point to a git directory",
          "run `git worktree repair` or `git submodule update --init` in the main repository");
    }
    return linked;
  }

  /**
   * Checks the format, and applies {@code core.bare} and {@code core.worktree}.
   *
   * @param usualWorkTree the work tree if those say nothing
   */
  RepositoryLocation locate(@Nullable Path usualWorkTree, Environment environment) {
    Configuration shared = ConfigLoader.ofFile(common.resolve("config"), environment);
    requireReadable(shared);
    Path workTree = path.equals(common) ? configured(shared, usualWorkTree) : usualWorkTree;
    if (shared.isTrue("extensions.worktreeConfig")) {
      workTree =
          configured(ConfigLoader.ofFile(path.resolve("config.worktree"), environment), workTree);
    }
    return new RepositoryLocation(
        path,
        common,
        Optional.ofNullable(workTree),
        common.resolve("objects"),
        path.resolve("index"),
        objectFormat(shared),
        refs(shared, environment));
  }

  private ObjectFormat objectFormat(Configuration configuration) {
    String name = configuration.get("extensions.objectFormat").orElse("sha1");
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "sha1" -> ObjectFormat.SHA1;
      case "sha256" -> ObjectFormat.SHA256;
      default -> throw unsupported("the object format " + name);
    };
  }

  /** Reads {@code FORMAT} or {@code FORMAT://FOLDER}, whose folder starts at the common one. */
  private RepositoryLocation.RefLocation refs(
      Configuration configuration, Environment environment) {
    String storage =
        environment
            .get("GIT_REFERENCE_BACKEND")
            .orElse(configuration.get("extensions.refStorage").orElse("files"));
    int scheme = storage.indexOf("://");
    String format = scheme < 0 ? storage : storage.substring(0, scheme);
    if ((!format.equals("files") && !format.equals("reftable")) || storage.indexOf('\0') >= 0) {
      throw unsupported("the ref storage " + storage);
    }
    boolean reftable = format.equals("reftable");
    if (scheme < 0) {
      return new RepositoryLocation.RefLocation(reftable, path, common);
    }
    Path shared = GitFiles.real(common.resolve(storage.substring(scheme + "://".length())));
    if (!shared.toFile().isDirectory()) {
      throw new LineLoreException(
          ErrorCode.NOT_GIT_REPO,
          "the refs of " + common + " should be in " + shared + ", which is not a folder",
          "correct GIT_REFERENCE_BACKEND or extensions.refStorage");
    }
    Path own =
        path.equals(common) ? shared : shared.resolve("worktrees").resolve(path.getFileName());
    return new RepositoryLocation.RefLocation(reftable, own, shared);
  }

  private @Nullable Path configured(Configuration configuration, @Nullable Path otherwise) {
    if (configuration.isTrue("core.bare")) {
      return null;
    }
    List<Path> named = configuration.paths("core.worktree");
    return named.isEmpty() ? otherwise : GitFiles.real(path.resolve(named.get(named.size() - 1)));
  }

  private void requireReadable(Configuration configuration) {
    String version = configuration.get("core.repositoryFormatVersion").orElse("0");
    if (version.equals("1")) {
      for (String key : configuration.startingWith("extensions.").keySet()) {
        if (!READABLE_EXTENSIONS.contains(key.substring("extensions.".length()))) {
          throw unsupported(key);
        }
      }
    } else if (!version.equals("0")) {
      throw unsupported("format version " + version);
    }
  }

  private LineLoreException unsupported(String feature) {
    return new LineLoreException(
        ErrorCode.UNSUPPORTED_REPOSITORY,
        "the repository in " + common + " uses " + feature + ", which linelore cannot read",
        "use a clone in git's default format");
  }
}
