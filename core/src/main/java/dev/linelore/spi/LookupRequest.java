package dev.linelore.spi;

import dev.linelore.api.Attribution;
import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.Node;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** The commits that a {@link Strategy} is asked about, and all that it may use. Thread-safe. */
public interface LookupRequest {
  /** Returns the commits, without repeats. There is at least one. */
  List<Commit> commits();

  /** Returns the claim, or with {@link #deep()} the answer, that stands for a commit so far. */
  Optional<Finding> standing(CommitId commit);

  /** Returns the steps found from a commit so far, nearest first, even if they name nothing. */
  List<Node> evidence(CommitId commit);

  /** Returns the change that a commit is known to copy so far, as in {@link Finding#source()}. */
  default List<Node> source(CommitId commit) {
    return List.of();
  }

  /** Returns the repository's history. */
  History history();

  /** Returns the user's settings. A plugin's own are under {@code linelore.ID.*}. */
  Settings settings();

  /** Returns the remote whose pull requests are meant. */
  Optional<Remote> remote();

  /** Returns the remotes on a forge whose project is not that of {@link #remote()}. */
  default List<Remote> otherRemotes() {
    return List.of();
  }

  /** Returns the id of the adapter that recognised the remote. */
  Optional<String> platform();

  /**
   * Returns the remote's forge. It answers from the cache where it can, and from there alone when
   * offline. It warns of its own failures, and then says nothing rather than throw.
   */
  Optional<Forge> forge();

  /** Returns this strategy's own part of the cache, for an index that is slow to build. */
  Store store();

  /** Returns whether the user asked for a longer search. */
  boolean deep();

  /** Returns whether the network must not be used. */
  boolean offline();

  /** Returns whether these commits were handed to {@link #resolve} by a strategy. */
  boolean nested();

  /**
   * Runs other commits through the chain, which is how a copy of a change is followed. In a {@link
   * #nested()} request it returns nothing, so two copies cannot send a lookup round in a loop.
   */
  Map<CommitId, Attribution> resolve(Collection<Commit> commits);

  /** Tells the user what limited this lookup, and keeps its answers out of the cache. */
  void warn(String message);

  /**
   * Reports that long work is going on. A total of 0 is unknown.
   *
   * @throws CancellationException if the question was called off; let it pass
   */
  void progress(String task, long done, long total);
}
