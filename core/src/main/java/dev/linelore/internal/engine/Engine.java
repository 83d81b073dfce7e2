package dev.linelore.internal.engine;

import dev.linelore.api.Attempt;
import dev.linelore.api.BlameReport;
import dev.linelore.api.BlameRequest;
import dev.linelore.api.CacheReport;
import dev.linelore.api.CacheScope;
import dev.linelore.api.CommitReport;
import dev.linelore.api.DiffReport;
import dev.linelore.api.DiffRequest;
import dev.linelore.api.FetchReport;
import dev.linelore.api.GraphReport;
import dev.linelore.api.GraphRequest;
import dev.linelore.api.HealthReport;
import dev.linelore.api.HistoryReport;
import dev.linelore.api.LineLore;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Location;
import dev.linelore.api.Options;
import dev.linelore.api.PluginReport;
import dev.linelore.api.RemovalReport;
import dev.linelore.api.Report;
import dev.linelore.api.ShortlogReport;
import dev.linelore.api.ShortlogRequest;
import dev.linelore.api.TraceReport;
import dev.linelore.internal.backend.Configuration;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.backend.RepositoryLocation;
import dev.linelore.internal.cache.CacheAdmin;
import dev.linelore.internal.location.LocatedFile;
import dev.linelore.internal.queries.blame.DiffBlame;
import dev.linelore.internal.queries.blame.FileBlames;
import dev.linelore.internal.queries.graph.GraphWalk;
import dev.linelore.internal.queries.health.HealthCheck;
import dev.linelore.internal.queries.history.LineHistory;
import dev.linelore.internal.queries.history.Removals;
import dev.linelore.internal.queries.shortlog.Shortlog;
import dev.linelore.internal.queries.trace.CommitTraces;
import dev.linelore.internal.queries.trace.LineTraces;
import dev.linelore.internal.session.DelegatingReport;
import dev.linelore.internal.session.Session;
import dev.linelore.internal.session.Sessions;
import dev.linelore.spi.Remote;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/** The one implementation of {@link LineLore}. */
final class Engine implements LineLore {
  private final Sessions sessions;

  Engine(Sessions sessions) {
    this.sessions = sessions;
  }

  @Override
  public List<Attempt<TraceReport>> traceAll(List<Location> locations, Options options) {
    return new LineTraces(sessions).of(locations, options);
  }

  @Override
  public List<Attempt<CommitReport>> commitAll(List<String> revisions, Options options) {
    try (Session session = sessions.openHere(options)) {
      return new CommitTraces(session).of(revisions);
    } catch (LineLoreException error) {
      return Collections.nCopies(revisions.size(), Attempt.failed(error));
    }
  }

  @Override
  public BlameReport blame(
      BlameRequest request, Options options, Consumer<BlameReport.File> receiver) {
    return FileBlames.of(sessions, request, options, receiver);
  }

  @Override
  public DiffReport diff(DiffRequest request, Options options) {
    try (Session session = sessions.openHere(options)) {
      return DiffBlame.of(session, request, sessions.directory());
    }
  }

  @Override
  public HistoryReport history(Location location, Options options) {
    return aboutLines(location, options, LineHistory::of);
  }

  @Override
  public RemovalReport removed(Path file, Options options) {
    Path absolute = sessions.directory().resolve(file);
    try (Session session = sessions.open(sessions.locate(absolute), options)) {
      return new Removals(session).ofFile(absolute);
    }
  }

  @Override
  public RemovalReport removed(Location location, Options options) {
    return aboutLines(location, options, (session, lines) -> new Removals(session).ofLines(lines));
  }

  @Override
  public ShortlogReport shortlog(ShortlogRequest request, Options options) {
    try (Session session = sessions.openHere(options)) {
      return Shortlog.of(session, request, sessions.directory());
    }
  }

  @Override
  public GraphReport graph(GraphRequest request, Options options) {
    try (Session session = sessions.openHere(options)) {
      GraphWalk.Graph graph = new GraphWalk(session.forge()).walk(request);
      return new Linked(graph.vertices(), graph.edges(), session.finish());
    }
  }

  @Override
  public HealthReport health(Options options) {
    return new HealthCheck(sessions).run(options);
  }

  @Override
  public String repositoryVersion(Path file, Options options) {
    RepositoryLocation location = sessions.locate(sessions.directory().resolve(file));
    try (Session session = sessions.open(location, options)) {
      GitRepository repository = session.repository();
      return String.join(
          " ",
          location.root().toString(),
          repository.localVersion(),
          repository.remoteVersion(),
          repository.tagsVersion());
    }
  }

  @Override
  public FetchReport fetch(Options options) {
    return changeRefs(options, GitRepository::fetchPullRefs);
  }

  @Override
  public FetchReport removeFetched(Options options) {
    return changeRefs(options, GitRepository::removePullRefs);
  }

  @Override
  public PluginReport plugins() {
    return sessions.plugins().report();
  }

  @Override
  public CacheReport cacheStats(CacheScope scope) {
    return CacheAdmin.stats(
        sessions.plugins(), configuration(), sessions.environment(), repositoryOf(scope));
  }

  @Override
  public CacheReport clearCache(CacheScope scope) {
    return CacheAdmin.clear(
        sessions.plugins(), configuration(), sessions.environment(), repositoryOf(scope));
  }

  @Override
  public void close() {
    sessions.close();
  }

  private <R> R aboutLines(
      Location location, Options options, BiFunction<Session, LineTracker.Selection, R> question) {
    LocatedFile target = LocatedFile.of(location, sessions.directory(), sessions::locate);
    try (Session session = sessions.open(target.repository(), options)) {
      return question.apply(session, target.select(session));
    }
  }

  private FetchReport changeRefs(
      Options options, Function<GitRepository, GitRepository.RefCounts> change) {
    try (Session session = sessions.openHere(options)) {
      GitRepository.RefCounts counts = change.apply(session.repository());
      String remote = session.repository().remote().map(Remote::name).orElse("");
      return new Fetched(remote, counts.before(), counts.after(), session.finish());
    }
  }

  private Optional<RepositoryLocation> repositoryOf(CacheScope scope) {
    try {
      return scope == CacheScope.ALL
          ? Optional.empty()
          : Optional.of(sessions.locate(sessions.directory()));
    } catch (LineLoreException e) {
      throw new LineLoreException(
          e.code(), e.getMessage(), e.hint() + "; --all means every repository's cache", e);
    }
  }

  /** Returns the settings of the repository around the directory, or the user's outside one. */
  private Configuration configuration() {
    try (Session session = sessions.openHere(Options.defaults())) {
      return session.repository().configuration();
    } catch (LineLoreException outside) {
      return sessions.git().userConfiguration(sessions.environment());
    }
  }

  private record Linked(List<Vertex> vertices, List<Edge> edges, Report metadata)
      implements GraphReport, DelegatingReport {}

  private record Fetched(String remote, int refsBefore, int refsAfter, Report metadata)
      implements FetchReport, DelegatingReport {}
}
