package dev.linelore.blame.internal.git.refs;

import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.internal.backend.text.Fingerprint;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** One of git's ways to store refs. Thread-safe. */
interface RefStorage {
  /** Returns a ref's value, or null if there is no such ref. */
  @Nullable Value read(String name);

  /** See {@link Refs#list}. */
  SortedMap<String, ObjectId> list(String folder, List<String> withoutNumbersIn);

  /** Returns whether a namespace has a ref, reading no further than the first. */
  boolean hasAny(PullNamespace namespace);

  /** See {@link Refs#stamp}. */
  void stamp(String folder, boolean flat, Fingerprint fingerprint);

  /** Returns whether a name is in one of these folders, and starts with a digit there. */
  static boolean isNumberedIn(List<String> folders, String name) {
    for (String folder : folders) {
      if (name.length() > folder.length() && name.startsWith(folder)) {
        char first = name.charAt(folder.length());
        if (first >= '0' && first <= '9') {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether each worktree has its own ref of this name. */
  static boolean isPerWorktree(String name) {
    return !name.startsWith("refs/")
        || name.startsWith("refs/bisect/")
        || name.startsWith("refs/worktree/")
        || name.startsWith("refs/rewritten/");
  }

  /** An object's id, or else the name of another ref. */
  record Value(@Nullable ObjectId id, @Nullable String target) {}
}
