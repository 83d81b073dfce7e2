package dev.linelore.testkit;

import dev.linelore.spi.CacheContext;
import dev.linelore.spi.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** A {@link CacheContext} whose settings a test chooses, and whose warnings it can read. */
public final class TestCacheContext implements CacheContext, Settings {
  private final Path folder;
  private final Map<String, String> settings = new ConcurrentHashMap<>();
  private final List<String> warnings = new CopyOnWriteArrayList<>();

  /** Makes a context whose cache folder and home are this folder. */
  public TestCacheContext(Path folder) {
    this.folder = folder;
  }

  /** Sets a key of the git configuration. */
  public void set(String key, String value) {
    settings.put(key, value);
  }

  /** Returns the warnings so far. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public Path folder() {
    return folder;
  }

  @Override
  public Settings settings() {
    return this;
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public List<String> all(String key) {
    return Stream.ofNullable(settings.get(key)).toList();
  }

  @Override
  public Optional<String> variable(String name) {
    return Optional.empty();
  }

  @Override
  public Path home() {
    return folder;
  }
}
