package dev.linelore.internal.cache;

import dev.linelore.internal.plugins.Plugins;
import dev.linelore.spi.Cache;
import dev.linelore.spi.CacheContext;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Optional;
import java.util.function.Function;

/** Calls the cache provider, so that any failure costs a warning and nothing more. */
final class GuardedCache {
  private GuardedCache() {}

  /**
   * Returns the operation's result; nothing if it failed or there is no cache.
   *
   * @param verb what is being done to the cache, for the warning
   */
  static <T> Optional<T> call(
      Plugins plugins, DefaultCacheContext context, String verb, Operation<T> operation) {
    Optional<Cache> cache = plugins.cache();
    if (cache.isEmpty()) {
      return Optional.empty();
    }
    Function<Runnable, Optional<T>> work =
        heartbeat -> {
          try {
            return Optional.of(operation.apply(cache.get(), context));
          } catch (IOException e) {
            context.warn(
                "cannot "
                    + verb
                    + " the cache in "
                    + context.folder()
                    + ": "
                    + reason(e)
                    + "; LINELORE_CACHE_DIR chooses another folder");
            return Optional.empty();
          }
        };
    return plugins.call(cache.get(), context.query(), work).orElse(Optional.empty());
  }

  /** The JDK's commonest file errors give only a path, and leave the reason to their type. */
  private static String reason(IOException e) {
    boolean bare = e instanceof FileSystemException file && file.getReason() == null;
    return bare
        ? e.getClass().getSimpleName() + " at " + e.getMessage()
        : String.valueOf(e.getMessage());
  }

  interface Operation<T> {
    T apply(Cache cache, CacheContext context) throws IOException;
  }
}
