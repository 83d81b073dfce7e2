package dev.linelore.blame.internal.git.objects;

import dev.linelore.blame.internal.git.io.ObjectId;
import java.util.Collection;

/** Where a partial clone gets the objects that it lacks. Thread-safe. */
public interface Promisor {
  /** Returns whether asking may bring anything. */
  boolean isReachable();

  /** Fetches objects into the repository, as far as it can. */
  void fetch(Collection<ObjectId> objects);
}
