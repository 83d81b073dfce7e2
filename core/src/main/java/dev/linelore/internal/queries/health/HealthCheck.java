package dev.linelore.internal.queries.health;

import dev.linelore.api.HealthReport;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.OperatingLevel;
import dev.linelore.api.Options;
import dev.linelore.api.Report;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.RepositoryLocation;
import dev.linelore.internal.forge.ForgeStatus;
import dev.linelore.internal.session.DelegatingReport;
import dev.linelore.internal.session.LookupHints;
import dev.linelore.internal.session.ReportMetadata;
import dev.linelore.internal.session.Session;
import dev.linelore.internal.session.Sessions;
import dev.linelore.spi.Remote;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Looks at the repository around the directory, its forge and the user's git. */
public final class HealthCheck {
  private static final String WRITE_GRAPH =
      "run `git commit-graph write --reachable --changed-paths` to make long histories faster";

  private final Sessions sessions;

  public HealthCheck(Sessions sessions) {
    this.sessions = sessions;
  }

  public HealthReport run(Options options) {
    Optional<String> gitVersion = sessions.git().gitVersion(sessions.environment());
    RepositoryLocation location;
    try {
      location = sessions.locate(sessions.directory());
    } catch (LineLoreException outside) {
      return outsideRepository(gitVersion, outside);
    }
    try (Session session = sessions.open(location, options)) {
      GitRepository repository = session.repository();
      Optional<Remote> remote = repository.remote();
      GitRepository.Storage storage = repository.storage();
      ForgeStatus forge = session.forge().status();
      int pullRefs = repository.history().pullRefs().size();
      return new Health(
          gitVersion,
          Optional.of(location.root()),
          storage.commitGraph(),
          storage.changedPathFilters(),
          storage.shallow(),
          storage.partial(),
          remote.map(Remote::name),
          remote
              .filter(known -> !known.host().isEmpty())
              .map(known -> known.host() + "/" + known.path()),
          session.forge().platform(),
          forge.tokenSource(),
          forge.requestsLeft(),
          pullRefs,
          hints(session, forge.hints(), gitVersion.isPresent()),
          session.finish());
    }
  }

  private static List<String> hints(Session session, List<String> ofForge, boolean hasGit) {
    GitRepository.Storage storage = session.repository().storage();
    var hints = new ArrayList<String>();
    if (storage.shallow()) {
      hints.add(LookupHints.DEEPEN);
    }

    hints.addAll(ofForge);
    if (!hasGit) {
      hints.add(
          "install git to fetch pull request refs and missing objects; nothing else needs it");
    } else if (LookupHints.fetchWouldHelp(session.repository())) {
      hints.add(LookupHints.FETCH);
    }
    if (hasGit && !storage.changedPathFilters() && !storage.shallow()) {
      hints.add(WRITE_GRAPH);
    }
    return List.copyOf(hints);
  }

  private HealthReport outsideRepository(Optional<String> gitVersion, LineLoreException cause) {
    var warnings = new ArrayList<>(sessions.plugins().warnings());
    warnings.add(cause.getMessage());
    return new Health(
        gitVersion,
        Optional.empty(),
        false,
        false,
        false,
        false,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        OptionalInt.empty(),
        0,
        List.of(cause.hint()),
        new ReportMetadata(List.copyOf(warnings), OperatingLevel.LOCAL, Set.of()));
  }

  private record Health(
      Optional<String> gitVersion,
      Optional<Path> repository,
      boolean commitGraph,
      boolean bloomFilter,
      boolean shallow,
      boolean partial,
      Optional<String> remote,
      Optional<String> project,
      Optional<String> platform,
      Optional<String> tokenSource,
      OptionalInt requestsLeft,
      int pullRefs,
      List<String> hints,
      Report metadata)
      implements HealthReport, DelegatingReport {}
}
