package dev.linelore.internal.plugins;

import dev.linelore.api.PluginReport;
import dev.linelore.api.PluginReport.Kind;
import dev.linelore.spi.Cache;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.spi.Strategy;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A loaded provider, with what it said of itself when it was loaded. */
record Provider(
    Object instance,
    Kind kind,
    String id,
    OptionalInt cost,
    Optional<Path> jar,
    boolean builtIn,
    Optional<Path> replaces)
    implements PluginReport.Plugin {

  /** Asks a provider about itself, which runs its code. */
  static Provider of(Object instance, Kind kind) {
    String id =
        switch (kind) {
          case STRATEGY -> ((Strategy) instance).id();
          case ADAPTER -> ((PlatformAdapter) instance).id();
          case CACHE -> ((Cache) instance).id();
        };
    Class<?> type = instance.getClass();
    if (!isUsable(id)) {
      throw new IllegalArgumentException(
          type.getName() + " needs an id of letters, digits, '-', '_' and '.', not '" + id + "'");
    }
    OptionalInt cost =
        kind == Kind.STRATEGY ? OptionalInt.of(((Strategy) instance).cost()) : OptionalInt.empty();
    boolean builtIn =
        type.getName().startsWith("dev.linelore.")
            && !(type.getClassLoader() instanceof PluginClassLoader);
    return new Provider(instance, kind, id, cost, Jars.of(type), builtIn, Optional.empty());
  }

  private static boolean isUsable(@Nullable String id) {
    if (id == null || id.isEmpty()) {
      return false;
    }
    for (int i = 0; i < id.length(); i++) {
      if (!Character.isLetterOrDigit(id.charAt(i)) && "-_.".indexOf(id.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  Provider replacing(Provider other) {
    return new Provider(instance, kind, id, cost, jar, builtIn, other.jar);
  }

  /** Returns its name for a warning, such as {@code strategy reviews (/plugins/reviews.jar)}. */
  String label() {
    String name = kind.name().toLowerCase(Locale.ROOT) + " " + id;
    return jar.isPresent() ? name + " (" + jar.get() + ")" : name;
  }
}
