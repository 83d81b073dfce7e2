package dev.linelore.spi;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The user's git configuration and environment. No committed file contributes to either. */
public interface Settings {
  /** Returns every value of a key such as {@code linelore.pattern}, in the order git reads them. */
  List<String> all(String key);

  /** Returns the value of a key that wins. */
  default Optional<String> get(String key) {
    List<String> values = all(key);
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
  }

  /** Returns an environment variable, unless it is unset or empty. */
  Optional<String> variable(String name);

  /** Returns the user's home folder: {@code $HOME} where that is set. */
  Path home();
}
