package dev.linelore.internal.backend;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Person;
import dev.linelore.spi.History;
import dev.linelore.spi.Remote;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** A repository as one question sees it. Thread-safe; each part is read when first used. */
public interface GitRepository extends AutoCloseable {
  RepositoryLocation location();

  Configuration configuration();

  /** Returns whether the options, {@code LINELORE_OFFLINE} or the settings forbid the network. */
  boolean offline();

  /**
   * Returns the remote chosen by the options, the settings or the usual names.
   *
   * @throws LineLoreException if the one named does not exist
   */
  Optional<Remote> remote();

  /** Returns the remotes on a forge whose project is not that of {@link #remote()}. */
  List<Remote> otherRemotes();

  /** Returns this repository with another remote chosen. The caller closes it. */
  GitRepository withRemote(Remote remote);

  History history();

  /**
   * Returns the commit that a revision names.
   *
   * @throws LineLoreException if it names none, saying why
   */
  Commit revision(String revision);

  /**
   * Returns a cheap text that changes whenever a remote's branch, a pull request ref or {@link
   * History#shapeVersion()} does.
   */
  String remoteVersion();

  /** Returns a cheap text that changes whenever HEAD or a local branch does. */
  String localVersion();

  /** Counts the times that {@link #history()} was asked about HEAD or a local branch. */
  int localReads();

  /** Returns the tags that lead to commits, of those whose names match a glob. */
  List<History.Ref> tags(String glob);

  /** Returns a cheap text that changes whenever a tag does. */
  String tagsVersion();

  /**
   * Searches the commits of HEAD and of all branches, back to a time in epoch seconds.
   *
   * @param message tests a message whose bytes are read as Latin-1; it runs on several threads
   */
  Set<CommitId> searchMessages(long since, Predicate<String> message);

  /** Applies the mailmap to someone whom no commit names as author or committer. */
  Person mapped(Person person);

  Storage storage();

  LineTracker lines();

  /** Fetches the remote's pull request refs into {@code refs/linelore/}, with the user's git. */
  RefCounts fetchPullRefs();

  /** Deletes what {@link #fetchPullRefs()} made. */
  RefCounts removePullRefs();

  @Override
  void close();

  /** How the repository is stored, as far as that affects answers or speed. */
  record Storage(
      boolean commitGraph, boolean changedPathFilters, boolean shallow, boolean partial) {}

  /** How many refs were in our namespace before and after a change to it. */
  record RefCounts(int before, int after) {}
}
