package dev.linelore.blame.internal.git.objects.content;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;

/** The largest file whose lines are followed. */
public final class FileSizeLimit {
  public static final int BYTES = 50 << 20;
  static final int LINES = 1_000_000;

  private FileSizeLimit() {}

  public static void checkBytes(TreePath path, long bytes) {
    if (bytes > BYTES) {
      throw tooManyBytes(path);
    }
  }

  static LineLoreException tooManyBytes(TreePath path) {
    return exceeded(path + " is larger than 50 MB");
  }

  static LineLoreException tooManyLines(TreePath path) {
    return exceeded(path + " has more than a million lines");
  }

  private static LineLoreException exceeded(String message) {
    return new LineLoreException(
        ErrorCode.LIMIT_EXCEEDED,
        message,
        "find the commit with `git blame`, then ask `linelore commit` for its pull request");
  }
}
