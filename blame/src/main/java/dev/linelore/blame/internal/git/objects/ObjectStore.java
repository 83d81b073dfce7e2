package dev.linelore.blame.internal.git.objects;

import dev.linelore.blame.internal.git.io.BackgroundReader;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;

/** A repository's objects as one question sees them, with grafts and replacements. Thread-safe. */
public interface ObjectStore {
  /**
   * Returns a reader for one thread, which the caller closes. In a partial clone that is online it
   * fetches what is missing; otherwise it throws JGit's {@code MissingObjectException}.
   */
  ObjectReader newReader();

  /** Returns a commit's place in the graph, from the commit-graph where there is one. */
  Header header(ObjectReader reader, AnyObjectId commit) throws IOException;

  /** Returns whether missing objects are fetched, so that it pays to {@link #prefetch} them. */
  boolean fetchesMissing();

  /** Fetches in one batch those of the objects that are missing, if they can be fetched. */
  void prefetch(Collection<? extends AnyObjectId> objects);

  /**
   * Starts to read the ancestors of some commits. While lines are followed down one line of
   * history, this reads the side branches that the search for their merges will need.
   */
  BackgroundReader readAhead(List<ObjectId> tips);

  /** What a walk needs of a commit. */
  interface Header {
    ObjectId id();

    ObjectId tree();

    /** Returns the parents; none at a shallow boundary. */
    List<ObjectId> parents();

    long commitTime();

    boolean isShallowBoundary();

    /** Returns false only if a changed-path filter shows the path as in the first parent. */
    boolean mayChange(byte[] path);
  }
}
