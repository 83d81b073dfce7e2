package dev.linelore.internal.forge;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.OperatingLevel;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.internal.forge.http.WebAddress;
import dev.linelore.spi.Forge;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.spi.Remote;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A repository's forge during one question. Thread-safe; the remote is recognised on first use. */
public final class ForgeSession {
  private final List<PlatformAdapter> adapters;
  private final GitRepository repository;
  private final ReplyCache replies;
  private final QueryContext query;
  private final Forges.Shared shared;
  private boolean recognised;
  private Optional<RecognisedRemote> connection = Optional.empty();

  ForgeSession(
      List<PlatformAdapter> adapters,
      GitRepository repository,
      ReplyCache replies,
      QueryContext query,
      Forges.Shared shared) {
    this.adapters = adapters;
    this.repository = repository;
    this.replies = replies;
    this.query = query;
    this.shared = shared;
  }

  /**
   * Returns the forge as strategies see it. It never throws: it warns of a failure, and offline it
   * says quietly what is cached.
   */
  public Optional<Forge> forge() {
    return forge(
        problem -> {
          if (online()) {
            warn(problem);
          }
        });
  }

  /** Returns the forge for a caller who wants to know of each thing that it could not get. */
  public Optional<Forge> forge(Consumer<LineLoreException> listener) {
    return connection().map(found -> new CachedForge(found, replies, query, listener));
  }

  /** Returns the error for a question that needs a forge, where none was recognised. */
  public LineLoreException noForge() {
    String host = repository.remote().map(Remote::host).orElse("");
    String hint =
        repository.remote().isPresent()
            ? "choose another with --remote, or add one with `git remote add upstream URL`"
            : "add one with `git remote add origin URL`";
    return host.isEmpty()
        ? new LineLoreException(
            ErrorCode.PLATFORM_UNKNOWN, "the repository has no remote on a forge", hint)
        : new LineLoreException(
            ErrorCode.PLATFORM_UNKNOWN,
            "no adapter recognises " + host,
            "run `git config --global linelore."
                + host
                + ".platform ID` with one of "
                + adapters.stream().map(PlatformAdapter::id).toList());
  }

  /** Turns a failure into a warning. */
  public void warn(LineLoreException problem) {
    query.warn(sentence(problem));
    if (online()) {
      query.degrade();
    }
  }

  /** Returns the id of the adapter that recognised the remote. */
  public Optional<String> platform() {
    return connection().map(RecognisedRemote::platform);
  }

  /** Returns a pull request's web page: by the adapter, else by {@code linelore.prUrl}. */
  public Optional<URI> pullRequestUrl(int number) {
    try {
      return connection().isPresent()
          ? connection().get().pullRequestUrl(number)
          : fromTemplate(number);
    } catch (LineLoreException failure) {
      query.degrade(sentence(failure));
      return Optional.empty();
    }
  }

  /** Returns how much of the forge was available to the work done so far. */
  public OperatingLevel level() {
    return connection()
        .map(
            found ->
                found.online() && !found.calls().foundDown()
                    ? OperatingLevel.ONLINE
                    : OperatingLevel.RECOGNISED)
        .orElse(OperatingLevel.LOCAL);
  }

  /** Returns whether the forge would be asked. */
  public boolean online() {
    return connection().filter(RecognisedRemote::online).isPresent();
  }

  /**
   * Returns whether the forge answered for many commits in one request when it was last asked. To
   * find out afresh could mean starting a program for its token.
   */
  public boolean batches() {
    return level() == OperatingLevel.ONLINE && replies.batches();
  }

  /** Returns when the first of the replies used so far expires. */
  public Optional<Instant> earliestExpiry() {
    return replies.earliestExpiry();
  }

  /** Returns a text that changes whenever a reply is stored. */
  public String repliesVersion() {
    return replies.version();
  }

  /** Tries the forge with one request, unless offline. {@link #level()} then tells how it went. */
  public ForgeStatus status() {
    return connection()
        .map(ForgeStatus::probe)
        .orElseGet(() -> ForgeStatus.unrecognised(noForge()));
  }

  static String sentence(LineLoreException problem) {
    return problem.getMessage() + "; " + problem.hint();
  }

  private Optional<URI> fromTemplate(int number) {
    Optional<String> template =
        repository.configuration().get("linelore.prUrl").filter(text -> !text.isEmpty());
    Optional<URI> url =
        template
            .filter(text -> text.contains("{number}"))
            .flatMap(text -> WebAddress.parse(text.replace("{number}", Integer.toString(number))));
    if (template.isPresent() && url.isEmpty()) {
      query.warn(
          "linelore.prUrl is ignored; set it to an http or https address with {number} in it");
    }
    return url;
  }

  private synchronized Optional<RecognisedRemote> connection() {
    if (!recognised) {
      boolean online = !repository.offline() && !query.options().cacheOnly();
      connection =
          repository
              .remote()
              .filter(remote -> !remote.host().isEmpty())
              .flatMap(
                  remote ->
                      new AdapterSelection(
                              remote, repository, replies.store(), query, shared, online)
                          .among(adapters));
      recognised = true;
    }
    return connection;
  }
}
