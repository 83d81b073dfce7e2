package dev.linelore.cacheh2.internal;

import dev.linelore.api.CacheReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What this format's files hold. */
record CacheInventory(
    Path folder, List<Path> files, long bytes, Map<String, Long> entries, List<String> warnings)
    implements CacheReport {

  static CacheInventory empty(CacheFolder folder) {
    return new CacheInventory(folder.root(), List.of(), 0, Map.of(), List.of());
  }

  /** Reads a repository's file, or with none given every file. The caller holds the lock. */
  static CacheInventory take(CacheFolder folder, Optional<Path> repository) throws IOException {
    List<Path> files = new ArrayList<>(folder.files());
    repository.ifPresent(one -> files.retainAll(List.of(folder.fileOf(one))));
    Map<String, Long> entries = new TreeMap<>();
    List<String> warnings = new ArrayList<>();
    for (Path file : files) {
      try {
        CacheFile.reading(file, CacheEntries::countBySection)
            .forEach((section, count) -> entries.merge(section, count, Long::sum));
      } catch (DamagedFileException damage) {
        warnings.add(damage.getMessage());
      } catch (IOException e) {
        warnings.add("cannot read the cache file " + file + ": " + e);
      }
    }
    for (Path newer : folder.newerFiles(repository.map(folder::fileOf))) {
      warnings.add(CacheFolder.leftAlone(newer));
    }
    if (repository.isEmpty() && Files.exists(folder.draft())) {
      files.add(folder.draft());
    }
    long bytes = 0;
    for (Path file : files) {
      bytes += Files.size(file);
    }
    return new CacheInventory(folder.root(), files, bytes, entries, warnings);
  }
}
