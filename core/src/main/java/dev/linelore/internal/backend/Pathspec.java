package dev.linelore.internal.backend;

import java.util.List;

/** Git's pathspecs, parsed. Paths start at the root of the repository. Thread-safe. */
public interface Pathspec {
  /** Returns whether a file is selected. With no patterns, every file is. */
  boolean matches(String path);

  /** Returns the patterns, as given, that match none of some files. Exclusions are left out. */
  List<String> unmatched(List<String> paths);
}
