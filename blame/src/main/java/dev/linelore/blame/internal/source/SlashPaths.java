package dev.linelore.blame.internal.source;

import java.util.ArrayDeque;
import java.util.Optional;

/** Paths with forward slashes, which mean the same on every platform. */
final class SlashPaths {
  private SlashPaths() {}

  /** Removes dots and needless slashes; nothing if the path climbs out of its root. */
  static Optional<String> normalize(String path) {
    var names = new ArrayDeque<String>();
    for (String name : path.split("/", -1)) {
      if (name.equals("..")) {
        if (names.pollLast() == null) {
          return Optional.empty();
        }
      } else if (!name.isEmpty() && !name.equals(".")) {
        names.add(name);
      }
    }
    return Optional.of(String.join("/", names));
  }
}
