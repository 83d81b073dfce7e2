package dev.linelore.internal.cache;

import dev.linelore.internal.backend.Configuration;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.spi.CacheContext;
import dev.linelore.spi.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What the cache is handed: the user's settings, and the folder that they choose. */
record DefaultCacheContext(Path folder, Settings settings, QueryContext query)
    implements CacheContext {

  static DefaultCacheContext of(
      Configuration configuration, Environment environment, QueryContext query) {
    return new DefaultCacheContext(folder(configuration, environment), configuration, query);
  }

  private static Path folder(Configuration configuration, Environment environment) {
    Optional<String> variable = environment.get("LINELORE_CACHE_DIR");
    if (variable.isPresent()) {
      return Path.of(variable.get()).toAbsolutePath();
    }
    List<Path> configured = configuration.paths("linelore.cacheDir");
    Path last = configured.isEmpty() ? Path.of("") : configured.get(configured.size() - 1);
    // From the current folder, a relative setting would scatter caches through work trees.
    Path folder =
        last.toString().isEmpty()
            ? environment.userCacheFolder()
            : environment.home().resolve(last);
    return folder.toAbsolutePath();
  }

  @Override
  public void warn(String message) {
    query.warn(message);
  }
}
