package dev.linelore.blame.internal.git.objects;

import java.util.Collection;
import org.eclipse.jgit.lib.ObjectId;

/** Where a partial clone gets the objects that it lacks. Thread-safe. */
public interface Promisor {
  /** Returns whether asking may bring anything. */
  boolean isReachable();

  /** Fetches objects into the repository, as far as it can. */
  void fetch(Collection<ObjectId> objects);
}
