package dev.linelore.internal.cache;

import dev.linelore.api.CacheReport;
import dev.linelore.api.Options;
import dev.linelore.internal.backend.Configuration;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.backend.Inquiry;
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
    Inquiry inquiry = new Inquiry(Options.defaults());
    plugins.warnings().forEach(inquiry::warn);
    if (plugins.cache().isEmpty()) {
      inquiry.warn("no cache is installed, so nothing is kept between questions");
    }
    Context context = Context.of(configuration, environment, inquiry);
    return GuardedCache.<CacheReport>call(
            plugins, context, verb, (cache, given) -> copy(operation.apply(cache, given), inquiry))
        .orElseGet(() -> new Summary(context.folder(), List.of(), 0, Map.of(), inquiry.warnings()));
  }

  /** Takes a provider's report apart while its code is still being watched. */
  private static Summary copy(CacheReport report, Inquiry inquiry) {
    report.warnings().forEach(inquiry::warn);
    return new Summary(
        report.folder(),
        List.copyOf(report.files()),
        report.bytes(),
        Collections.unmodifiableMap(new TreeMap<>(report.entries())),
        inquiry.warnings());
  }

  private record Summary(
      Path folder, List<Path> files, long bytes, Map<String, Long> entries, List<String> warnings)
      implements CacheReport {}
}
