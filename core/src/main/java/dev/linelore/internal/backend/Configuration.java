package dev.linelore.internal.backend;

import dev.linelore.spi.Settings;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/** Settings, with what core needs beyond a plugin's view of them. */
public interface Configuration extends Settings {
  /** Returns the keys that start so, with section and name in lower case, and their values. */
  SortedMap<String, List<String>> startingWith(String prefix);

  /** Reads a key as git reads a boolean. */
  boolean isTrue(String key);

  /** Reads a key as git reads a path, with {@code ~} expanded. It may be relative or empty. */
  List<Path> paths(String key);

  /** Reads {@code http.NAME} for a URL, where {@code http.URL.NAME} wins as in git. */
  Optional<String> http(URI url, String name);
}
