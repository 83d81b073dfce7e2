package dev.linelore.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;

/**
 * Finds the pull request behind a line or a commit.
 *
 * <p>An instance serves any number of repositories and threads, and notices commits, checkouts and
 * fetches between questions. It keeps repositories open until it is closed. It never prints or
 * exits: what cannot be answered throws a {@link LineLoreException}, and what merely limits an
 * answer is among its {@linkplain Report#warnings() warnings}.
 */
public interface LineLore extends AutoCloseable {

  /** Returns an instance that uses this process's directory, environment and class path. */
  static LineLore open() {
    return builder().build();
  }

  /** Returns a builder whose defaults are those of {@link #open()}. */
  static Builder builder() {
    return ServiceLoader.load(Builder.class, LineLore.class.getClassLoader()).iterator().next();
  }

  /** Traces lines with the default options. */
  default TraceReport trace(Location location) {
    return trace(location, Options.defaults());
  }

  /** Traces lines to the commits that wrote them, and those to their pull requests. */
  default TraceReport trace(Location location, Options options) {
    return traceAll(List.of(location), options).get(0).get();
  }

  /** Traces many locations in shared walks. Results are in order, and each fails on its own. */
  List<Attempt<TraceReport>> traceAll(List<Location> locations, Options options);

  /** Finds the pull request that landed a revision of the repository around the directory. */
  default CommitReport commit(String revision, Options options) {
    return commitAll(List.of(revision), options).get(0).get();
  }

  /** Looks up many revisions at once. Results are in order, and each fails on its own. */
  List<Attempt<CommitReport>> commitAll(List<String> revisions, Options options);

  /**
   * Traces every line of some files. Each file is handed over in git's order, on the calling
   * thread, and is not kept, so any number fit in memory. A binary file is skipped, and one that
   * cannot be traced is skipped with a warning; if that leaves none, the first one's error is
   * thrown.
   */
  BlameReport blame(BlameRequest request, Options options, Consumer<BlameReport.File> receiver);

  /**
   * Traces the lines that a change deletes or rewrites, in the repository around the directory.
   * Lines that it only moves or reformats are left out.
   *
   * @throws UnsupportedOperationException only from an implementation that is not linelore's own
   */
  default DiffReport diff(DiffRequest request, Options options) {
    throw new UnsupportedOperationException(getClass().getName() + " does not implement diff");
  }

  /** Lists every change that lines went through, across edits, moves and renames. */
  HistoryReport history(Location location, Options options);

  /** Finds what deleted or renamed a file that HEAD's history once had. */
  RemovalReport removed(Path file, Options options);

  /** Finds what deleted or moved lines of an {@linkplain Location#at old revision}, up to HEAD. */
  RemovalReport removed(Location location, Options options);

  /** Summarises a range of the history around the directory by pull request. */
  ShortlogReport shortlog(ShortlogRequest request, Options options);

  /** Follows the links between issues and pull requests on the forge. */
  GraphReport graph(GraphRequest request, Options options);

  /** Says what works in the repository around the directory, and how to get more. */
  HealthReport health(Options options);

  /**
   * Returns a text that changes whenever HEAD, a branch, a tag or a pull request's ref changes in a
   * file's repository. A program that keeps answers on show can poll it to learn when to ask again.
   * The files of one work tree share it, and it means nothing else.
   */
  default String repositoryVersion(Path file, Options options) {
    throw new UnsupportedOperationException(
        getClass().getName() + " does not implement repositoryVersion");
  }

  /** Fetches the forge's pull request refs into {@code refs/linelore/}, with the user's git. */
  FetchReport fetch(Options options);

  /** Deletes the refs that {@link #fetch} made. */
  FetchReport removeFetched(Options options);

  /** Lists each strategy, adapter and cache that was found. */
  PluginReport plugins();

  /** Describes what the cache holds. */
  CacheReport cacheStats(CacheScope scope);

  /** Deletes the cache's own files, and describes what they held. */
  CacheReport clearCache(CacheScope scope);

  /** Releases the open repositories and plugins. */
  @Override
  void close();

  /** Sets where an instance runs. Not thread-safe. */
  interface Builder {
    /** Sets the folder that relative paths start from, and whose repository holds revisions. */
    Builder directory(Path directory);

    /** Replaces the environment variables from which settings and tokens are read. */
    Builder environment(Map<String, String> variables);

    /** Adds a folder of plugin jars, beside the class path and {@code LINELORE_CLASSPATH}. */
    Builder pluginFolder(Path folder);

    /** Returns the instance. Nothing is read before its first question. */
    LineLore build();
  }
}
