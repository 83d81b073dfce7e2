package dev.linelore.blame.internal.git.objects;

import dev.linelore.blame.internal.git.io.BackgroundReader;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.internal.backend.ObjectFormat;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.eclipse.jgit.lib.ObjectLoader;

/** A repository's objects as one question sees them, with grafts and replacements. Thread-safe. */
public interface ObjectStore {
  ObjectFormat format();

  /**
   * Returns a tree or a blob. In a partial clone that is online, it fetches one that is missing.
   *
   * @param type one of JGit's {@code OBJ_} constants
   * @throws MissingObjectException if the object is not to be had
   */
  ObjectLoader open(ObjectId id, int type) throws IOException;

  /** Returns a blob's size, without unpacking it where it is in a pack. */
  long size(ObjectId blob) throws IOException;

  /** Returns whether an object is here, without fetching it. */
  boolean has(ObjectId id) throws IOException;

  /** Returns a commit's place in the graph, from the commit-graph where there is one. */
  Header header(ObjectId commit) throws IOException;

  /** Returns whether missing objects are fetched, so that it pays to {@link #prefetch} them. */
  boolean fetchesMissing();

  /** Fetches in one batch those of the objects that are missing, if they can be fetched. */
  void prefetch(Collection<ObjectId> objects);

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
