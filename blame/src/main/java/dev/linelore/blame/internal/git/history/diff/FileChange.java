package dev.linelore.blame.internal.git.history.diff;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file before and after a change. It is absent on one side at most. */
record FileChange(@Nullable FileVersion before, @Nullable FileVersion after) {
  /** Returns the old version, or for an added file the new. */
  FileVersion first() {
    return before != null ? before : Objects.requireNonNull(after);
  }

  /** Returns the new version, or for a deleted file the old. */
  FileVersion last() {
    return after != null ? after : Objects.requireNonNull(before);
  }
}
