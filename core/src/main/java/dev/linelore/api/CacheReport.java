package dev.linelore.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What a part of the cache holds. */
public interface CacheReport {
  /** Returns the cache's folder. */
  Path folder();

  /** Returns the cache's own files, which are all that clearing deletes. */
  List<Path> files();

  /** Returns their size. */
  long bytes();

  /** Returns the number of entries in each section, by its name. */
  Map<String, Long> entries();

  /** Returns what could not be read or deleted, and why. */
  List<String> warnings();
}
