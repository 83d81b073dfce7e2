package dev.linelore.pullrefs.internal.index;

import dev.linelore.api.Commit;
import java.util.List;
import java.util.Locale;

/**
 * Short keys by which copies of a commit are found without reading a file. Equal keys prove
 * nothing.
 */
public final class Keys {
  /** The key of paths that could not be read, or of none. */
  static final long NO_PATHS = 0;

  private Keys() {}

  /** Returns a key of the author's address and time, which survive a rebase and its conflicts. */
  public static long stamp(Commit commit) {
    return mix(
        commit.author().time().toEpochSecond(), commit.author().email().toLowerCase(Locale.ROOT));
  }

  public static long paths(List<String> sortedPaths) {
    long key = NO_PATHS;
    for (String path : sortedPaths) {
      key = mix(key + 1, path);
    }
    return key;
  }

  private static long mix(long seed, String text) {
    long key = seed * 0x9E3779B97F4A7C15L;
    for (int i = 0; i < text.length(); i++) {
      key = Long.rotateLeft(key ^ text.charAt(i), 23) * 0x9E3779B97F4A7C15L;
    }
    return key;
  }
}
