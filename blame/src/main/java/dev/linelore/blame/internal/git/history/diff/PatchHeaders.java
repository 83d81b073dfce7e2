package dev.linelore.blame.internal.git.history.diff;

import org.jspecify.annotations.Nullable;

/** The lines that git prints before a file's hunks, with one character for each byte. */
final class PatchHeaders {
  private static final String ESCAPED = "\007\b\t\n\013\f\r\"\\";
  private static final String ESCAPES = "abtnvfr\"\\";

  private PatchHeaders() {}

  static String opening(FileChange change) {
    return "diff --git " + name("a/", change.first()) + ' ' + name("b/", change.last()) + '\n';
  }

  static String modes(FileChange change) {
    String before = Integer.toOctalString(change.first().mode());
    String after = Integer.toOctalString(change.last().mode());
    if (change.before() == null) {
      return "new file mode " + after + '\n';
    }
    if (change.after() == null) {
      return "deleted file mode " + before + '\n';
    }
    return before.equals(after) ? "" : "old mode " + before + "\nnew mode " + after + '\n';
  }

  static String rename(RenameDetector.Rename rename) {
    return "similarity index "
        + rename.percent()
        + "%\nrename from "
        + name("", rename.from())
        + "\nrename to "
        + name("", rename.to())
        + '\n';
  }

  static String sides(FileChange change) {
    return "--- " + name("a/", change.before()) + "\n+++ " + name("b/", change.after()) + '\n';
  }

  /** Quotes a path that has anything but printable ASCII, as in C. */
  private static String name(String prefix, @Nullable FileEntry file) {
    if (file == null) {
      return "/dev/null";
    }
    String path = prefix + file.rawPath();
    var quoted = new StringBuilder();
    for (int i = 0; i < path.length(); i++) {
      char c = path.charAt(i);
      if (ESCAPED.indexOf(c) >= 0) {
        quoted.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(c)));
      } else if (c < ' ' || c > '~') {
        quoted.append('\\').append(c >> 6).append((c >> 3) & 7).append(c & 7);
      } else {
        quoted.append(c);
      }
    }
    return quoted.length() == path.length() ? path : "\"" + quoted + '"';
  }
}
