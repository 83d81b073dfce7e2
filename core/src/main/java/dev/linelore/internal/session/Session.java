package dev.linelore.internal.session;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Node;
import dev.linelore.api.OperatingLevel;
import dev.linelore.api.Options;
import dev.linelore.api.Outcome;
import dev.linelore.api.Report;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.internal.forge.ForgeSession;
import dev.linelore.internal.lookup.LookupContext;
import dev.linelore.internal.lookup.Projects;
import dev.linelore.internal.lookup.Resolution;
import dev.linelore.spi.Store;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/** One question in one repository. */
public final class Session implements AutoCloseable {
  private final Projects projects;
  private final LookupContext context;
  private final AtomicBoolean cacheClosed = new AtomicBoolean();

  Session(Projects projects) {
    this.projects = projects;
    this.context = projects.chosen();
  }

  public QueryContext query() {
    return context.query();
  }

  public Options options() {
    return query().options();
  }

  public GitRepository repository() {
    return context.repository();
  }

  public ForgeSession forge() {
    return context.forge();
  }

  /** Returns the forge that has a node's pull request, which in a fork may be another remote's. */
  public ForgeSession forgeOf(Node node) {
    return projects.forgeOf(node);
  }

  /** Returns a section of the cache. */
  public Store store(String section) {
    return context.cache().store(section);
  }

  /** Returns a text that changes with any jar of linelore or its plugins. */
  public String codeVersion() {
    return context.plugins().version();
  }

  /** Returns a commit that the repository has just named. */
  public Commit commit(CommitId id) {
    return repository()
        .history()
        .commit(id)
        .orElseThrow(
            () ->
                new LineLoreException(
                    ErrorCode.MISSING_OBJECT,
                    "commit " + id + " is missing from the repository",
                    "run `git fsck`, then fetch or clone again"));
  }

  /** Finds the pull request of each commit, or the step that could find it. */
  public Map<CommitId, Resolution> resolve(Collection<Commit> commits) {
    if (commits.isEmpty()) {
      return Map.of();
    }
    Map<CommitId, Resolution> resolutions = projects.resolve(commits);
    resolutions.replaceAll(
        (id, resolution) ->
            resolution.outcome() == Outcome.NOT_FOUND && resolution.hint().isEmpty()
                ? resolution.withHint(LookupHints.toFind(this))
                : resolution);
    if (forge().level() == OperatingLevel.LOCAL && forge().pullRequestUrl(1).isEmpty()) {
      query().warn(LookupHints.noForgeWarning(this));
    }
    return resolutions;
  }

  /** Writes the cache, and returns what is to be said beside the answers. Call it last. */
  public Report finish() {
    var features = new LinkedHashSet<Report.Feature>();
    if (!options().noAst() && options().mode() == Options.Mode.ORIGIN) {
      features.add(Report.Feature.AST_DIFF);
    }
    if (options().deep()) {
      features.add(Report.Feature.DEEP_TRACE);
    }
    if (repository().storage().commitGraph()) {
      features.add(Report.Feature.COMMIT_GRAPH);
    }
    if (forge().batches()) {
      features.add(Report.Feature.GRAPHQL);
    }
    OperatingLevel level = forge().level();
    query().step("write the cache", this::closeCache);
    return new ReportMetadata(query().warnings(), level, Collections.unmodifiableSet(features));
  }

  @Override
  public void close() {
    try {
      closeCache();
    } finally {
      projects.close();
    }
  }

  private boolean closeCache() {
    boolean first = !cacheClosed.getAndSet(true);
    if (first) {
      projects.writeCaches();
    }
    return first;
  }
}
