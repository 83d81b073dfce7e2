package dev.linelore.internal.cache;

import dev.linelore.api.CacheReport;
import dev.linelore.api.Options;
import dev.linelore.internal.backend.Configuration;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.internal.backend.RepositoryLocation;
import dev.linelore.internal.plugins.Plugins;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Describes and clears the cache of one repository or, with none given, of all. */
public final class CacheAdmin {
  private CacheAdmin() {}

  public static CacheReport stats(
      Plugins plugins,
      Configuration configuration,
      Environment environment,
      Optional<RepositoryLocation> location) {
    Optional<Path> repository = location.map(RepositoryLocation::commonDir);
    return report(
        plugins,
        configuration,
        environment,
        "read",
        (cache, context) -> cache.stats(context, repository));
  }

  public static CacheReport clear(
      Plugins plugins,
      Configuration configuration,
      Environment environment,
      Optional<RepositoryLocation> location) {
    Optional<Path> repository = location.map(RepositoryLocation::commonDir);
    return report(
        plugins,
        configuration,
        environment,
        "clear",
        (cache, context) -> cache.clear(context, repository));
  }

  private static CacheReport report(
      Plugins plugins,
      Configuration configuration,
      Environment environment,
      String verb,
      GuardedCache.Operation<CacheReport> operation) {
    QueryContext query = new QueryContext(Options.defaults());
    plugins.warnings().forEach(query::warn);
    if (plugins.cache().isEmpty()) {
      query.warn("no cache is installed, so nothing is kept between questions");
    }
    DefaultCacheContext context = DefaultCacheContext.of(configuration, environment, query);
    return GuardedCache.<CacheReport>call(
            plugins, context, verb, (cache, given) -> copy(operation.apply(cache, given), query))
        .orElseGet(() -> new Summary(context.folder(), List.of(), 0, Map.of(), query.warnings()));
  }

  /** Takes a provider's report apart while its code is still being watched. */
  private static Summary copy(CacheReport report, QueryContext query) {
    report.warnings().forEach(query::warn);
    return new Summary(
        report.folder(),
        List.copyOf(report.files()),
        report.bytes(),
        Collections.unmodifiableMap(new TreeMap<>(report.entries())),
        query.warnings());
  }

  private record Summary(
      Path folder, List<Path> files, long bytes, Map<String, Long> entries, List<String> warnings)
      implements CacheReport {}
}
