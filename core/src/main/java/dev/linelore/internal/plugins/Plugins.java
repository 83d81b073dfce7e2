package dev.linelore.internal.plugins;

import dev.linelore.api.PluginReport;
import dev.linelore.api.PluginReport.Kind;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.backend.GitBackend;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.internal.backend.text.Fingerprint;
import dev.linelore.spi.Cache;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.spi.Strategy;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;

/** The providers of one instance of the API, built-in or not. Thread-safe. */
public final class Plugins implements AutoCloseable {
  private static final Duration REST_AFTER_HANG = Duration.ofMinutes(5);

  /** A process keeps running the class path that it started with, so each jar is read once. */
  private static final Map<Path, String> CLASS_PATH_STAMPS = new ConcurrentHashMap<>();

  private final List<String> warnings = Collections.synchronizedList(new ArrayList<>());
  private final List<PluginClassLoader> loaders = new ArrayList<>();
  private final List<Provider> providers = new ArrayList<>();
  private final Map<Object, Hang> hangs = Collections.synchronizedMap(new IdentityHashMap<>());
  private final Environment environment;
  private final Watchdog watchdog;
  private final String version;

  private Plugins(Environment environment, List<Path> pluginFolders) {
    this.environment = environment;
    Consumer<String> warn = warnings::add;
    watchdog = new Watchdog(Watchdog.timeout(environment, warn));
    ProviderLoader loader = new ProviderLoader(watchdog, warn);
    ClassLoader classPath = Plugins.class.getClassLoader();
    List<List<Path>> groups = PluginPath.groups(environment, pluginFolders, warn);
    List<Provider> found = new ArrayList<>();
    for (List<Path> jars : groups) {
      PluginClassLoader group = new PluginClassLoader(jars, classPath);
      loaders.add(group);
      found.addAll(loader.loadGroup(group, jars));
    }
    found.addAll(loader.load(classPath));
    providers.addAll(ProviderSelection.of(found, warn));
    version = version(providers, groups);
  }

  /** Loads what is on the class path, on {@code LINELORE_CLASSPATH} and in these folders. */
  public static Plugins load(Environment environment, List<Path> pluginFolders) {
    return new Plugins(environment, pluginFolders);
  }

  private static String version(List<Provider> providers, List<List<Path>> groups) {
    StringBuilder text = new StringBuilder();
    Set<Path> jars = new LinkedHashSet<>();
    Jars.of(Plugins.class).ifPresent(jars::add);
    Jars.providing(GitBackend.class).ifPresent(jars::add);
    for (Provider provider : providers) {
      text.append(provider.id()).append('\n');
      provider.jar().ifPresent(jars::add);
    }
    for (List<Path> group : groups) {
      for (Path jar : group) {
        jars.remove(jar);
        text.append(Jars.stamp(jar)).append('\n');
      }
    }
    for (Path jar : jars) {
      text.append(CLASS_PATH_STAMPS.computeIfAbsent(jar, Jars::stamp)).append('\n');
    }
    return Fingerprint.of(text);
  }

  /** Returns the environment that the providers run in. */
  public Environment environment() {
    return environment;
  }

  /** Returns the strategies by cost, then id. */
  public List<Strategy> strategies() {
    return instances(Kind.STRATEGY, Strategy.class);
  }

  /** Returns the adapters by id. */
  public List<PlatformAdapter> adapters() {
    return instances(Kind.ADAPTER, PlatformAdapter.class);
  }

  public Optional<Cache> cache() {
    List<Cache> caches = instances(Kind.CACHE, Cache.class);
    return caches.isEmpty() ? Optional.empty() : Optional.of(caches.get(0));
  }

  private <T> List<T> instances(Kind kind, Class<T> service) {
    List<T> instances = new ArrayList<>();
    for (Provider provider : providers) {
      if (provider.kind() == kind) {
        instances.add(service.cast(provider.instance()));
      }
    }
    return List.copyOf(instances);
  }

  /** Returns what could not be loaded, and why. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns a text that differs once any jar that shapes answers is added, removed or changed. */
  public String version() {
    return version;
  }

  public PluginReport report() {
    return new Listing(List.copyOf(providers), warnings());
  }

  /**
   * Runs a provider's code on another thread. If it throws, returns null or hangs, the inquiry is
   * degraded and the result is empty. Calls may nest.
   *
   * @param work is handed a heartbeat, to call as it makes progress
   * @throws CancellationException if the question was called off
   */
  public <T> Optional<T> call(Object provider, QueryContext query, Function<Runnable, T> work) {
    query.checkCancelled();
    Hang hang = hangs.get(provider);
    if (hang != null && System.nanoTime() - hang.time() < REST_AFTER_HANG.toNanos()) {
      query.degrade(hang.warning());
      return Optional.empty();
    }
    try {
      ClassLoader loader = provider.getClass().getClassLoader();
      return Optional.of(watchdog.run(loader, query::checkCancelled, work));
    } catch (ProviderFailure failure) {
      String warning = label(provider) + " was skipped: it " + failure.getMessage();
      if (failure.isHang()) {
        hangs.put(provider, new Hang(System.nanoTime(), warning));
      }
      query.degrade(warning);
      return Optional.empty();
    }
  }

  /** Names an adapter and its jar, for a warning. */
  public static String labelOf(PlatformAdapter adapter) {
    return Provider.of(adapter, Kind.ADAPTER).label();
  }

  private String label(Object instance) {
    for (Provider provider : providers) {
      if (provider.instance() == instance) {
        return provider.label();
      }
    }
    return instance.getClass().getName();
  }

  @Override
  public void close() {
    watchdog.close();
    for (PluginClassLoader loader : loaders) {
      try {
        loader.close();
      } catch (IOException ignored) {
        // The jars were only read, so nothing is lost.
      }
    }
  }

  private record Hang(long time, String warning) {}

  private record Listing(List<PluginReport.Plugin> plugins, List<String> warnings)
      implements PluginReport {}
}
