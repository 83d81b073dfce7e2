package dev.linelore.spi;

import dev.linelore.api.CacheReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;

/**
 * A place to keep bytes between questions. linelore decides what is kept and when it is stale.
 *
 * <p>A cache may lose any entry at any time, but never returns bytes that were not written for that
 * key and repository. Many threads and processes use it at once, so it holds no lock between calls.
 * A repository is named by the real path of the git directory that its worktrees share.
 */
public interface Cache {
  /** Returns its name in settings and output. A plugin's cache replaces the built-in one. */
  String id();

  /**
   * Returns the entries that exist for these keys.
   *
   * @throws IOException if the cache is out of reach; the question goes on without it
   */
  Map<CacheKey, byte[]> read(CacheContext context, Path repository, Collection<CacheKey> keys)
      throws IOException;

  /**
   * Keeps these entries, in place of earlier ones with the same keys.
   *
   * @throws IOException if they could not be kept
   */
  void write(CacheContext context, Path repository, Map<CacheKey, byte[]> entries)
      throws IOException;

  /**
   * Describes what is kept for a repository, or with none given for all.
   *
   * @throws IOException if the cache is out of reach
   */
  CacheReport stats(CacheContext context, Optional<Path> repository) throws IOException;

  /**
   * Deletes what {@link #stats} describes and nothing else, and describes what was deleted.
   *
   * @throws IOException if the cache is out of reach
   */
  CacheReport clear(CacheContext context, Optional<Path> repository) throws IOException;
}
