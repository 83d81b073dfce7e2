package dev.linelore.api;

import java.util.List;
import java.util.Optional;

/** Neighbouring lines with the same answer. */
public interface Span extends Attribution {
  /** Returns its first line. */
  int startLine();

  /** Returns its last line. */
  int endLine();

  /** Returns the lines' text, without line ends. */
  List<String> text();

  /** Returns the file's path in the commit that wrote the lines. */
  Optional<String> originPath();

  /** Returns why these lines were written, with {@link Options#why()}. */
  Optional<Reasons> reasons();
}
