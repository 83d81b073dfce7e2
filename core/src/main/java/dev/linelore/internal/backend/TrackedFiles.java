package dev.linelore.internal.backend;

import dev.linelore.api.CommitId;
import java.util.List;
import java.util.Optional;

/**
 * The origins of whole files that were tracked before, each under the commit that last changed it.
 * Lines that reach such a version need go no further. Thread-safe.
 */
public interface TrackedFiles {
  /** Knows and keeps nothing. */
  TrackedFiles NONE =
      new TrackedFiles() {
        @Override
        public Optional<List<LineOrigin>> get(CommitId commit, String path) {
          return Optional.empty();
        }

        @Override
        public void put(CommitId commit, String path, List<LineOrigin> origins) {}
      };

  Optional<List<LineOrigin>> get(CommitId commit, String path);

  void put(CommitId commit, String path, List<LineOrigin> origins);
}
