package dev.linelore.spi;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.LineLoreException;
import java.time.Duration;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;

/**
 * A read-only view of a repository's commits, as of one question. Thread-safe.
 *
 * <p>Grafts, replacements and shallow boundaries are applied. Where an object is missing, the
 * result is empty; where the repository cannot be read, a {@link LineLoreException} is thrown.
 */
public interface History {
  /** Returns the commit with this id. */
  Optional<Commit> commit(CommitId id);

  /** Returns a commit's place in the graph, at far less cost than {@link #commit}. */
  Optional<Lineage> lineage(CommitId id);

  /** Returns the commit that a revision names, in git's syntax. */
  Optional<CommitId> resolve(String revision);

  /** Returns HEAD, named after its branch if it is on one; nothing before the first commit. */
  Optional<Ref> head();

  /** Returns the chosen remote's default branch, as last fetched. */
  Optional<Ref> defaultBranch();

  /** Returns the local and remote-tracking branches, without pull request refs. */
  List<Ref> branches();

  /**
   * Returns those of the {@link #branches()} that track a remote. An answer that was found without
   * {@link #head()}, {@link #branches()} or a local name stays cached while the user commits.
   */
  default List<Ref> remoteBranches() {
    return branches();
  }

  /** Returns the heads of the chosen remote's pull requests by number, from every namespace. */
  NavigableMap<Integer, CommitId> pullRefs();

  /** Returns the head of one pull request, without listing the others. */
  Optional<CommitId> pullRef(int number);

  /** Returns a cheap text that changes whenever {@link #pullRefs()} does; none if that is empty. */
  Optional<String> pullRefsVersion();

  /** Returns a text that changes when commits' parents do: by deepening, grafts or replacements. */
  String shapeVersion();

  /** Returns whether a shallow clone lacks this commit's parents. */
  boolean isShallowBoundary(CommitId id);

  /** Returns what a commit changed from its first parent, or from nothing if it has none. */
  Optional<Change> change(CommitId commit);

  /** Returns the difference between two commits' trees. */
  Optional<Change> change(CommitId from, CommitId to);

  /** A named commit. */
  interface Ref {
    /** Returns the name as people say it: {@code main}, {@code origin/main} or {@code HEAD}. */
    String name();

    /** Returns the commit. */
    CommitId target();
  }

  /** A commit's place in the graph. */
  interface Lineage {
    /** Returns its parents, in order. */
    List<CommitId> parents();

    /** Returns the committer's time in epoch seconds. Clocks may have been wrong. */
    long commitTime();
  }

  /** A difference between two trees. Each method reads only what it needs, when first called. */
  interface Change {
    /** Returns the paths that differ, sorted; a rename gives both. Reads trees only. */
    Optional<List<String>> paths();

    /** Returns whether exactly these paths differ, giving up at the first that does not fit. */
    boolean touchesExactly(List<String> sortedPaths);

    /** Returns the patch. Reads the changed files. */
    Optional<Patch> patch();
  }

  /** A summary of a patch, by which copies of a change are recognised. */
  interface Patch {
    /** Returns its id as {@code git patch-id --stable} computes it. */
    String id();

    /** Returns an id of the paths and the added and removed lines alone, without their context. */
    String editId();

    /** Returns how many letters and digits it adds and removes: a measure of what it proves. */
    int weight();

    /**
     * Returns whether two commits that both make this patch are copies, and not alike by chance.
     * People who never saw each other's work write the same small fix, so a patch of a few lines
     * needs the same author or a time within 60 days, and one of a few letters needs both.
     */
    default boolean provesCopy(Commit one, Commit other) {
      boolean sameAuthor =
          one.author().email().equalsIgnoreCase(other.author().email())
              || one.author().name().equalsIgnoreCase(other.author().name());
      boolean near =
          one.author().time().isEqual(other.author().time())
              || Duration.between(one.committer().time(), other.committer().time()).abs().toDays()
                  < 60;
      return weight() >= 200 || (weight() >= 12 ? sameAuthor || near : sameAuthor && near);
    }
  }
}
