package dev.linelore.internal.backend;

import java.util.List;

/** One version of a text file, committed or not. */
public interface SourceFile {
  /** Returns its path from the root of the repository. */
  String path();

  /** Returns its decoded lines, without line ends. */
  List<String> lines();

  /** Returns a text that identifies its path, its contents and the commits it is compared with. */
  String version();
}
