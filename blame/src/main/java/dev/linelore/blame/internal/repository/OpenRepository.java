package dev.linelore.blame.internal.repository;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Person;
import dev.linelore.blame.internal.git.config.ConfigLoader;
import dev.linelore.blame.internal.git.config.ConfigValues;
import dev.linelore.blame.internal.git.history.Branches;
import dev.linelore.blame.internal.git.history.MailmapFiles;
import dev.linelore.blame.internal.git.history.MessageSearch;
import dev.linelore.blame.internal.git.history.RepositoryHistory;
import dev.linelore.blame.internal.git.history.RevisionParser;
import dev.linelore.blame.internal.git.history.Tags;
import dev.linelore.blame.internal.git.history.commit.Mailmap;
import dev.linelore.blame.internal.git.history.commit.TrailerParser;
import dev.linelore.blame.internal.git.history.diff.DiffReader;
import dev.linelore.blame.internal.git.io.Lazy;
import dev.linelore.blame.internal.git.objects.HistoryOverrides;
import dev.linelore.blame.internal.git.objects.RepositoryStore;
import dev.linelore.blame.internal.git.objects.storage.CommitGraph;
import dev.linelore.blame.internal.git.process.LazyFetcher;
import dev.linelore.blame.internal.git.process.PullRefFetcher;
import dev.linelore.blame.internal.git.process.UserGit;
import dev.linelore.blame.internal.git.refs.PullNamespace;
import dev.linelore.blame.internal.git.refs.Refs;
import dev.linelore.blame.internal.git.remote.Remotes;
import dev.linelore.blame.internal.tracking.RepositoryLines;
import dev.linelore.internal.backend.Configuration;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.internal.backend.RepositoryLocation;
import dev.linelore.spi.History;
import dev.linelore.spi.Remote;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One question's view of a repository. It holds no file open, so closing only ends fetching. */
public final class OpenRepository implements GitRepository {
  private final RepositoryLocation location;
  private final Environment environment;
  private final QueryContext query;
  private final RepositoryCaches kept;
  private final Optional<String> askedRemote;
  private final Refs refs;
  private final UserGit git;
  private final Configuration configuration;
  private final Remotes remotes;
  private final LazyFetcher fetcher;
  private final Branches branches;
  private final Lazy<Optional<Remote>> remote;
  private final Lazy<HistoryOverrides> overrides;
  private final Lazy<RepositoryStore> store;
  private final Lazy<LineTracker> lines;
  private final Lazy<Mailmap> mailmap;
  private final Lazy<History> history = new Lazy<>(this::newHistory);

  OpenRepository(
      RepositoryLocation location,
      Environment environment,
      QueryContext query,
      RepositoryCaches kept,
      Optional<String> askedRemote) {
    this.kept = kept;
    this.askedRemote = askedRemote;
    this.location = location;
    this.environment = environment;
    this.query = query;
    refs = new Refs(location);
    git = new UserGit(location, environment, query);
    configuration = ConfigLoader.of(location, refs::currentBranch, environment);
    remotes = new Remotes(configuration, environment);
    boolean fetches = !offline() && !ConfigValues.isSet(environment, "GIT_NO_LAZY_FETCH");
    fetcher = new LazyFetcher(git, fetches ? remotes.promisors() : List.of(), query);
    branches = new Branches(refs, remotes, this::remoteName, location.workTree().isEmpty());
    remote = new Lazy<>(() -> remoteName().map(remotes::get));
    overrides = new Lazy<>(() -> new HistoryOverrides(location.commonDir(), refs, configuration));
    store =
        new Lazy<>(() -> kept.objects().view(overrides.get(), usesCommitGraph(), fetcher, query));
    mailmap = new Lazy<>(() -> MailmapFiles.read(location, configuration, store(), revisions()));
    lines =
        new Lazy<>(
            () ->
                new RepositoryLines(
                    store(), this, query, environment, kept.tracking(overrides.get())));
  }

  /** Returns the objects. */
  public RepositoryStore store() {
    return store.get();
  }

  @Override
  public RepositoryLocation location() {
    return location;
  }

  @Override
  public Configuration configuration() {
    return configuration;
  }

  @Override
  public boolean offline() {
    return query.options().offline()
        || (environment.get("LINELORE_OFFLINE").isPresent()
            ? ConfigValues.isSet(environment, "LINELORE_OFFLINE")
            : configuration.isTrue("linelore.offline"));
  }

  @Override
  public Optional<Remote> remote() {
    return remote.get();
  }

  @Override
  public List<Remote> otherRemotes() {
    return remote().map(remotes::ofOtherProjects).orElse(List.of());
  }

  @Override
  public GitRepository withRemote(Remote other) {
    return new OpenRepository(location, environment, query, kept, Optional.of(other.name()));
  }

  @Override
  public History history() {
    return history.get();
  }

  @Override
  public Commit revision(String revision) {
    Optional<CommitId> id = history().resolve(revision);
    Optional<Commit> commit = id.isEmpty() ? Optional.empty() : history().commit(id.get());
    if (commit.isEmpty()) {
      store().requireAlternates();
      throw revisions().whyUnknown(revision, !overrides.get().shallow().isEmpty());
    }
    return commit.get();
  }

  @Override
  public String remoteVersion() {
    return branches.remoteVersion() + '/' + overrides.get().version();
  }

  @Override
  public String localVersion() {
    return branches.localVersion();
  }

  @Override
  public int localReads() {
    return branches.localReads();
  }

  @Override
  public List<History.Ref> tags(String glob) {
    return new Tags(refs).matching(glob, revisions());
  }

  @Override
  public String tagsVersion() {
    return new Tags(refs).version();
  }

  @Override
  public Set<CommitId> searchMessages(long since, Predicate<String> message) {
    List<CommitId> tips =
        Stream.concat(history().head().stream(), history().branches().stream())
            .map(History.Ref::target)
            .toList();
    return new MessageSearch(store(), query, since, message).from(tips);
  }

  @Override
  public Person mapped(Person person) {
    return mailmap.get().map(person);
  }

  @Override
  public Storage storage() {
    CommitGraph graph = store().graph();
    return new Storage(
        graph.exists(),
        graph.hasChangedPathFilters(),
        !overrides.get().shallow().isEmpty(),
        isPartial());
  }

  @Override
  public LineTracker lines() {
    return lines.get();
  }

  @Override
  public RefCounts fetchPullRefs() {
    if (offline()) {
      throw new LineLoreException(
          ErrorCode.INVALID_OPTION,
          "cannot fetch while offline",
          "drop --offline, and unset LINELORE_OFFLINE and linelore.offline");
    }
    String name =
        remoteName()
            .orElseThrow(
                () ->
                    new LineLoreException(
                        ErrorCode.INVALID_REMOTE_URL,
                        "there is no remote to fetch from",
                        "name one with --remote, or add one with `git remote add`"));
    return new PullRefFetcher(git, location).fetch(name);
  }

  /** Without a remote named in the options it removes every remote's, even a deleted one's. */
  @Override
  public RefCounts removePullRefs() {
    String folder =
        query
            .options()
            .remote()
            .map(name -> PullNamespace.own(name).folder())
            .orElse(PullNamespace.OWN_ROOT);
    return new PullRefFetcher(git, location).remove(folder);
  }

  @Override
  public void close() {
    fetcher.stop();
  }

  private Optional<String> remoteName() {
    return remotes.choose(askedRemote);
  }

  private boolean isPartial() {
    return !remotes.promisors().isEmpty();
  }

  /** A graph whose filters the user has switched off is not trusted for the rest either. */
  private boolean usesCommitGraph() {
    return isOn("core.commitGraph")
        && configuration
            .get("commitGraph.changedPathsVersion")
            .map(version -> !version.equals("0"))
            .orElseGet(() -> isOn("commitGraph.readChangedPaths"));
  }

  private boolean isOn(String key) {
    return configuration.get(key).isEmpty() || configuration.isTrue(key);
  }

  private RevisionParser revisions() {
    return new RevisionParser(store(), refs, branches::headLeaf, git);
  }

  private History newHistory() {

    return new RepositoryHistory(
        store(),
        overrides.get().version(),
        branches,
        revisions(),
        new DiffReader(store(), isPartial(), query),
        mailmap,
        new Lazy<>(() -> new TrailerParser(configuration)));
  }
}
