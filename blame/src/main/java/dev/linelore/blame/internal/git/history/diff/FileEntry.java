package dev.linelore.blame.internal.git.history.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.blame.internal.git.io.ObjectId;
import java.nio.charset.StandardCharsets;

/**
 * A file in a tree.
 *
 * @param rawPath its path with one character for each byte, so that it sorts as in git
 */
record FileEntry(String rawPath, int mode, ObjectId id) {
  static final int TYPE_MASK = 0170000;
  static final int TREE = 0040000;
  static final int REGULAR = 0100000;
  static final int SUBMODULE = 0160000;

  static String decode(String rawPath) {
    return new String(rawPath.getBytes(StandardCharsets.ISO_8859_1), UTF_8);
  }

  int type() {
    return mode & TYPE_MASK;
  }

  String fileName() {
    return rawPath.substring(rawPath.lastIndexOf('/') + 1);
  }
}
