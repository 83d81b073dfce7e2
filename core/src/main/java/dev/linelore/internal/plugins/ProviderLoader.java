package dev.linelore.internal.plugins;

import dev.linelore.api.PluginReport.Kind;
import dev.linelore.spi.Cache;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.spi.Strategy;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;

/** Runs {@link ServiceLoader} on one jar at a time, so that a failure can name its jar. */
final class ProviderLoader {
  static final String SERVICES = "META-INF/services/";

  private final Watchdog watchdog;
  private final Consumer<String> warnings;

  ProviderLoader(Watchdog watchdog, Consumer<String> warnings) {
    this.watchdog = watchdog;
    this.warnings = warnings;
  }

  /** As {@link #load(ClassLoader)}, for jars that were put there to provide something. */
  List<Provider> loadGroup(PluginClassLoader loader, List<Path> jars) {
    for (Kind kind : Kind.values()) {
      if (loader.findResource(SERVICES + service(kind).getName()) != null) {
        return load(loader);
      }
    }
    for (Path jar : jars) {
      warnings.accept("plugin " + jar + " declares no strategy, adapter or cache in " + SERVICES);
    }
    return List.of();
  }

  /** Returns the providers that a class loader's own jars declare. */
  List<Provider> load(ClassLoader loader) {
    List<Provider> providers = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      providers.addAll(load(loader, kind));
    }
    return providers;
  }

  private List<Provider> load(ClassLoader loader, Kind kind) {
    Class<?> service = service(kind);
    String file = SERVICES + service.getName();
    List<Provider> providers = new ArrayList<>();
    Set<Class<?>> seen = new HashSet<>();
    for (URL declaration : declarations(loader, file)) {
      Iterator<?> declared = ServiceLoader.load(service, new View(loader, declaration)).iterator();
      Consumer<ProviderFailure> report =
          failure ->
              warnings.accept(
                  "plugin "
                      + Jars.holding(declaration, file)
                      + " was not loaded: it "
                      + failure.getMessage());
      try {
        providers.addAll(
            watchdog.run(loader, () -> {}, heartbeat -> instantiate(declared, kind, seen, report)));
      } catch (ProviderFailure failure) {
        report.accept(failure);
      }
    }
    return providers;
  }

  /** Goes on past a broken provider, since a merged jar lists it beside the built-in ones. */
  private static List<Provider> instantiate(
      Iterator<?> declared, Kind kind, Set<Class<?>> seen, Consumer<ProviderFailure> report) {
    List<Provider> providers = new ArrayList<>();
    while (true) {
      try {
        if (!declared.hasNext()) {
          return providers;
        }
        Object instance = declared.next();
        // Those on the module path turn up in every view.
        if (seen.add(instance.getClass())) {
          providers.add(Provider.of(instance, kind));
        }
      } catch (RuntimeException | ServiceConfigurationError | LinkageError e) {
        report.accept(ProviderFailure.threw(e));
      }
    }
  }

  private static Class<?> service(Kind kind) {
    return switch (kind) {
      case STRATEGY -> Strategy.class;
      case ADAPTER -> PlatformAdapter.class;
      case CACHE -> Cache.class;
    };
  }

  private List<URL> declarations(ClassLoader loader, String file) {
    try {
      return Collections.list(
          loader instanceof PluginClassLoader plugins
              ? plugins.findResources(file)
              : loader.getResources(file));
    } catch (IOException e) {
      warnings.accept("cannot look for " + file + ": " + e);
      return List.of();
    }
  }

  /** All of a class loader's classes, but only one of its service files. */
  private static final class View extends ClassLoader {
    private final URL declaration;

    View(ClassLoader loader, URL declaration) {
      super(loader);
      this.declaration = declaration;
    }

    @Override
    public Enumeration<URL> getResources(String name) {
      return Collections.enumeration(List.of(declaration));
    }
  }
}
