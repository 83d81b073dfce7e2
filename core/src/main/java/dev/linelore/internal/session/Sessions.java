package dev.linelore.internal.session;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Options;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.backend.GitBackend;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.internal.backend.RepositoryLocation;
import dev.linelore.internal.cache.CacheSession;
import dev.linelore.internal.forge.ForgeSession;
import dev.linelore.internal.forge.Forges;
import dev.linelore.internal.lookup.LookupContext;
import dev.linelore.internal.lookup.Projects;
import dev.linelore.internal.plugins.Plugins;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** What lasts from question to question, and opens a {@link Session} for each. Thread-safe. */
public final class Sessions implements AutoCloseable {
  private static final int DEEPEST_GRAPH = 10;

  private final Path directory;
  private final Environment environment;
  private final List<Path> pluginFolders;
  private final Forges forges = new Forges();
  private @Nullable GitBackend git;
  private @Nullable Plugins plugins;
  private boolean closed;

  public Sessions(Path directory, Environment environment, List<Path> pluginFolders) {
    this.directory = directory;
    this.environment = environment;
    this.pluginFolders = List.copyOf(pluginFolders);
  }

  /** Returns the absolute folder that relative paths start from. */
  public Path directory() {
    return directory;
  }

  public Environment environment() {
    return environment;
  }

  /** Finds the repository that holds an absolute path. */
  public RepositoryLocation locate(Path path) {
    return git().locate(path, directory, environment);
  }

  /** Opens the repository around the directory. */
  public Session openHere(Options options) {
    return open(locate(directory), options);
  }

  public Session open(RepositoryLocation location, Options options) {
    var query = new QueryContext(checked(options, location));
    if (options.cacheOnly() && options.noCache()) {
      query.warn("--cache-only and --no-cache were both given; --cache-only wins");
    }
    Plugins loaded = query.step("load plugins", this::plugins);
    loaded.warnings().forEach(query::warn);
    GitRepository repository =
        query.step("open the repository", () -> git().open(location, environment, query));
    try {
      return new Session(
          new Projects(
              repository,
              view -> {
                CacheSession cache = CacheSession.open(loaded, view, query);
                ForgeSession forge =
                    forges.open(loaded.adapters(), view, cache.replyStore("forge"), query);
                return new LookupContext(query, view, loaded, cache, forge);
              }));
    } catch (RuntimeException failure) {
      repository.close();
      throw failure;
    }
  }

  public synchronized GitBackend git() {
    checkOpen();
    if (git == null) {
      git =
          ServiceLoader.load(GitBackend.class, GitBackend.class.getClassLoader())
              .findFirst()
              .orElseThrow(
                  () ->
                      new LineLoreException(
                          ErrorCode.PLUGIN_FAILED,
                          "linelore-blame is not on the class path",
                          "add dev.linelore:linelore-blame, which reads git repositories"));
    }
    return git;
  }

  public synchronized Plugins plugins() {
    checkOpen();
    if (plugins == null) {
      plugins = Plugins.load(environment, pluginFolders);
    }
    return plugins;
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      forges.close();
      Optional.ofNullable(git).ifPresent(GitBackend::close);
      Optional.ofNullable(plugins).ifPresent(Plugins::close);
    }
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("This LineLore is closed");
    }
  }

  /** Git looks for an ignore-revs file from the root, and people from where they are. */
  private Path hereOrAtRoot(Path file, RepositoryLocation location) {
    Path here = directory.resolve(file);
    Path atRoot = location.root().resolve(file);
    return !Files.exists(here) && Files.exists(atRoot) ? atRoot : here;
  }

  private Options checked(Options options, RepositoryLocation location) {
    if (options.graphDepth() < 0 || options.graphDepth() > DEEPEST_GRAPH) {
      throw new LineLoreException(
          options.graphDepth() < 0 ? ErrorCode.INVALID_OPTION : ErrorCode.LIMIT_EXCEEDED,
          "a graph depth of " + options.graphDepth() + " is out of range",
          "choose a depth from 0 to " + DEEPEST_GRAPH);
    }
    var files = new ArrayList<>(options.ignoreRevsFiles());
    files.replaceAll(file -> file.toString().isEmpty() ? file : hereOrAtRoot(file, location));
    return options.toBuilder()
        .noCache(options.noCache() && !options.cacheOnly())
        .ignoreRevsFiles(files)
        .build();
  }
}
