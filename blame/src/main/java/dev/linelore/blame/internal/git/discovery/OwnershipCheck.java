package dev.linelore.blame.internal.git.discovery;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.config.ConfigLoader;
import dev.linelore.blame.internal.git.config.ConfigValues;
import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.internal.backend.Environment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;

/** Refuses the repositories that git refuses, since their configuration is someone else's. */
final class OwnershipCheck {
  private final Environment environment;
  private final Path directory;

  OwnershipCheck(Environment environment, Path directory) {
    this.directory = directory;
    this.environment = environment;
  }

  /** Requires that the user owns all of a repository's parts, or lists it as safe. */
  void requireSafe(Path root, List<Path> parts) {
    for (Path part : parts) {
      if (!isOwned(part) && !isListed(root)) {
        throw new LineLoreException(
            ErrorCode.NOT_GIT_REPO,
            "the repository in " + root + " belongs to another user",
            "if you trust it, run `git config --global --add safe.directory " + root + "`");
      }
    }
  }

  void requireBareAllowed(Path gitDir) {
    boolean insideDotGit = gitDir.toUri().getPath().contains("/.git/");
    if (!insideDotGit
        && ConfigLoader.ofUser(environment)
            .get("safe.bareRepository")
            .orElse("")
            .equals("explicit")) {
      throw new LineLoreException(
          ErrorCode.NOT_GIT_REPO,
          "safe.bareRepository forbids using the bare repository in " + gitDir,
          "name it in GIT_DIR");
    }
  }

  private boolean isListed(Path root) {
    boolean listed = false;
    for (String value : ConfigLoader.ofUser(environment).all("safe.directory")) {
      listed =
          !value.isEmpty() && (listed || covers(ConfigValues.expandHome(value, environment), root));
    }
    return listed;
  }

  private boolean covers(String entry, Path root) {
    if (entry.equals(".")) {
      return root.equals(GitFiles.real(directory));
    }
    if (entry.equals("*")) {
      return true;
    }
    boolean below = entry.endsWith("/*");
    Path named = Path.of(below ? entry.substring(0, entry.length() - 1) : entry);
    return named.isAbsolute()
        && (below
            ? root.startsWith(GitFiles.real(named)) && !root.equals(GitFiles.real(named))
            : root.equals(GitFiles.real(named)));
  }

  private boolean isOwned(Path path) {
    if (ConfigValues.isSet(environment, "GIT_TEST_ASSUME_DIFFERENT_OWNER")) {
      return false;
    }
    try {
      UserPrincipal owner = Files.getOwner(path);
      String user = System.getProperty("user.name");
      return owner.getName().equals(user) || isUserByAnotherName(owner, user, path);
    } catch (UnsupportedOperationException noOwners) {
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Covers Windows accounts, a container's user who has no name, and root under sudo. */
  private boolean isUserByAnotherName(UserPrincipal owner, String user, Path path)
      throws IOException {
    if (!path.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      return owner.getName().endsWith('\\' + user)
          || (owner.getName().endsWith("\\Administrators") && Files.isWritable(path));
    }
    Path process = Path.of("/proc/self");
    String uid = Files.getAttribute(path, "unix:uid").toString();
    return (Files.exists(process) && owner.equals(Files.getOwner(process)))
        || (user.equals("root") && uid.equals(environment.get("SUDO_UID").orElse("")));
  }
}
