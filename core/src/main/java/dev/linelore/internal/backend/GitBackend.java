package dev.linelore.internal.backend;

import dev.linelore.api.LineLoreException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.ServiceLoader;

/**
 * Opens repositories, and keeps what is slow to open between questions. Thread-safe. Found by
 * {@link ServiceLoader}, once for each instance of the API.
 */
public interface GitBackend extends AutoCloseable {
  /**
   * Finds the repository that holds an absolute path, which need not exist.
   *
   * @param directory where relative {@code GIT_DIR} and {@code GIT_WORK_TREE} start
   * @throws LineLoreException if there is none, or it is unsafe or unsupported
   */
  RepositoryLocation locate(Path path, Path directory, Environment environment);

  /** Returns a view of the repository as it is now, for one question. */
  GitRepository open(RepositoryLocation location, Environment environment, QueryContext query);

  /** Returns the settings that apply outside any repository. */
  Configuration userConfiguration(Environment environment);

  /** Runs the user's git to ask its version; nothing if there is no git. */
  Optional<String> gitVersion(Environment environment);

  @Override
  void close();
}
