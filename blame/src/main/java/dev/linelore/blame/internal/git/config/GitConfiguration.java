package dev.linelore.blame.internal.git.config;

import dev.linelore.internal.backend.Configuration;
import dev.linelore.internal.backend.Environment;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Settings as they were read at one moment. */
final class GitConfiguration implements Configuration {
  private final Environment environment;
  private final SortedMap<String, List<String>> values = new TreeMap<>();

  GitConfiguration(List<Setting> settings, Environment environment) {
    this.environment = environment;
    for (Setting setting : settings) {
      List<String> known = values.get(setting.key());
      if (known == null) {
        known = new ArrayList<>(1);
        values.put(setting.key(), known);
      }
      known.add(setting.value());
    }
  }

  @Override
  public List<String> all(String key) {
    return List.copyOf(values.getOrDefault(Setting.canonical(key), List.of()));
  }

  @Override
  public SortedMap<String, List<String>> startingWith(String prefix) {
    String start = Setting.canonical(prefix);
    SortedMap<String, List<String>> found = new TreeMap<>();
    for (Map.Entry<String, List<String>> key :
        values.subMap(start, start + Character.MAX_VALUE).entrySet()) {
      found.put(key.getKey(), List.copyOf(key.getValue()));
    }
    return Collections.unmodifiableSortedMap(found);
  }

  @Override
  public boolean isTrue(String key) {
    return ConfigValues.isTrue(key, get(key).orElse(""));
  }

  @Override
  public List<Path> paths(String key) {
    List<Path> paths = new ArrayList<>();
    for (String value : all(key)) {
      paths.add(ConfigValues.path(key, value, environment));
    }
    return paths;
  }

  @Override
  public Optional<String> http(URI url, String name) {
    String ending = '.' + name.toLowerCase(Locale.ROOT);
    Optional<String> best = get("http" + ending);
    long bestRank = 0;
    for (String key : startingWith("http.").keySet()) {
      if (key.endsWith(ending) && key.length() > "http.".length() + ending.length()) {
        long rank =
            UrlScope.rank(key.substring("http.".length(), key.length() - ending.length()), url);
        if (rank > bestRank) {
          bestRank = rank;
          best = get(key);
        }
      }
    }
    return best;
  }

  @Override
  public Optional<String> variable(String name) {
    return environment.get(name);
  }

  @Override
  public Path home() {
    return environment.home();
  }
}
