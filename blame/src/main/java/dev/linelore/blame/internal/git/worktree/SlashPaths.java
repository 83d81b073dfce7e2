package dev.linelore.blame.internal.git.worktree;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Paths with forward slashes, which mean the same on every platform. */
public final class SlashPaths {
  private SlashPaths() {}

  /** Returns a name as given, then in the other Unicode forms that look the same. */
  public static List<String> spellings(String name) {
    if (name.length() == name.getBytes(UTF_8).length) {
      return List.of(name);
    }
    return Stream.of(
            name,
            Normalizer.normalize(name, Normalizer.Form.NFC),
            Normalizer.normalize(name, Normalizer.Form.NFD))
        .distinct()
        .toList();
  }

  /** Removes dots and needless slashes; nothing if the path climbs out of its root. */
  public static Optional<String> normalize(String path) {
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
