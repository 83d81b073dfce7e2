package dev.linelore.internal.backend;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** The variables that an instance was given, in place of the process's own. */
public record Environment(Map<String, String> variables) {
  public Environment {
    variables = Map.copyOf(variables);
  }

  /** Returns a variable, unless it is unset or empty. */
  public Optional<String> get(String name) {
    return Optional.ofNullable(variables.get(name)).filter(value -> !value.isEmpty());
  }

  public Path home() {
    return Path.of(get("HOME").orElseGet(() -> System.getProperty("user.home")));
  }

  /** Returns linelore's folder in the platform's cache folder for this user. It may not exist. */
  public Path userCacheFolder() {
    String system = System.getProperty("os.name");
    Path base;
    if (system.startsWith("Windows")) {
      base = get("LOCALAPPDATA").map(Path::of).orElse(home().resolve("AppData/Local"));
    } else {
      Path usual = home().resolve(system.startsWith("Mac") ? "Library/Caches" : ".cache");
      base = get("XDG_CACHE_HOME").map(Path::of).filter(Path::isAbsolute).orElse(usual);
    }
    return base.resolve("linelore");
  }
}
