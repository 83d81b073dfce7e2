package dev.linelore.spi;

import java.nio.file.Path;

/** What a {@link Cache} may use during a call. Thread-safe. */
public interface CacheContext {
  /** Returns the absolute folder for cache files. It may not exist, or hold others' files. */
  Path folder();

  /** Returns the user's settings. A plugin's own are under {@code linelore.ID.*}. */
  Settings settings();

  /** Tells the user of a problem that the cache got over, such as a damaged file it replaced. */
  void warn(String message);
}
