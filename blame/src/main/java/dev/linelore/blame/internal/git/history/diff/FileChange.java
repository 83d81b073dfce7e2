package dev.linelore.blame.internal.git.history.diff;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file before and after a change. It is absent on one side at most. */
record FileChange(@Nullable FileEntry before, @Nullable FileEntry after) {
  /** Returns the old version, or for an added file the new. */
  FileEntry first() {
    return before != null ? before : Objects.requireNonNull(after);
  }

  /** Returns the new version, or for a deleted file the old. */
  FileEntry last() {
    return after != null ? after : Objects.requireNonNull(before);
  }
}
