package dev.linelore.internal.lookup;

import static java.util.Objects.requireNonNull;

import dev.linelore.api.Attempt;
import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Options;
import dev.linelore.api.Outcome;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.spi.Finding;
import dev.linelore.spi.LookupRequest;
import dev.linelore.spi.Strategy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Finds the pull requests of commits in one project: from the cache, else by each strategy in turn.
 *
 * <p>A strategy is given the commits that nothing stands for yet, and, if it checks claims, those
 * with a claim too. A deep search gives every commit to every strategy; the first answer still
 * wins. A commit that is referred to another remote leaves for that remote's chain.
 */
final class StrategyChain {
  private static final Resolution NOT_CACHED =
      new Resolution(
          Outcome.NOT_FOUND,
          List.of(),
          Optional.of("the cache has no current answer for this commit"),
          Optional.empty());

  private final LookupContext context;
  private final Function<String, Optional<StrategyChain>> chainOfRemote;
  private final Options options;
  private final List<Strategy> strategies;
  private final LookupCache cache;

  StrategyChain(LookupContext context, Function<String, Optional<StrategyChain>> chainOfRemote) {
    this.context = context;
    this.chainOfRemote = chainOfRemote;
    this.options = context.query().options();
    this.strategies = chosen(context.plugins().strategies(), options.strategies());
    this.cache = new LookupCache(context, strategies);
  }

  LookupContext context() {
    return context;
  }

  /** Returns a resolution for each of the commits. */
  Map<CommitId, Resolution> resolve(Collection<Commit> commits) {
    QueryContext query = context.query();
    var entries = new HashMap<>(query.step("read cached lookups", () -> cache.read(commits)));
    var open = new ArrayList<>(commits);
    open.removeIf(commit -> entries.containsKey(commit.id()));
    if (options.cacheOnly()) {
      open.forEach(
          commit -> entries.put(commit.id(), new ChainResult(NOT_CACHED, Optional.empty())));
    } else if (!open.isEmpty()) {
      for (List<Commit> batch : LocalCommits.split(open, context.repository().history())) {
        entries.putAll(runAndKeep(batch));
      }
    }
    return followReferrals(commits, entries, StrategyChain::resolve);
  }

  private Map<CommitId, ChainResult> runAndKeep(List<Commit> commits) {
    int degradations = context.query().degradations();
    int localReads = context.repository().localReads();
    Map<CommitId, ChainResult> fresh = run(commits, false);
    if (context.query().degradations() == degradations) {
      cache.write(fresh, context.repository().localReads() != localReads);
    }
    return fresh;
  }

  /** Resolves commits on behalf of a strategy. */
  Map<CommitId, Resolution> resolveNested(Collection<Commit> commits) {
    return followReferrals(
        commits,
        run(commits, true),
        (chain, referred) -> {
          // The strategy's finding now rests on what this chain's cache entries do not record.
          context.query().degrade();
          return chain.resolveNested(referred);
        });
  }

  private Map<CommitId, Resolution> followReferrals(
      Collection<Commit> commits,
      Map<CommitId, ChainResult> results,
      BiFunction<StrategyChain, List<Commit>, Map<CommitId, Resolution>> resolver) {
    var resolutions = new HashMap<CommitId, Resolution>();
    var referred = new LinkedHashMap<StrategyChain, List<Commit>>();
    for (Commit commit : commits) {
      ChainResult result = requireNonNull(results.get(commit.id()));
      resolutions.put(commit.id(), result.resolution());
      result
          .referredTo()
          .flatMap(chainOfRemote)
          .ifPresent(
              chain -> referred.computeIfAbsent(chain, key -> new ArrayList<>()).add(commit));
    }
    referred.forEach(
        (chain, theirs) -> {
          String project = chain.context.repository().remote().orElseThrow().path();
          resolver
              .apply(chain, theirs)
              .forEach((id, resolution) -> resolutions.put(id, resolution.inProject(project)));
        });
    return resolutions;
  }

  private Map<CommitId, ChainResult> run(Collection<Commit> commits, boolean nested) {
    var states = new LinkedHashMap<CommitId, LookupState>();
    commits.forEach(commit -> states.putIfAbsent(commit.id(), new LookupState(commit)));
    for (Strategy strategy : strategies) {
      var asked = new LinkedHashMap<>(states);
      asked.values().removeIf(state -> !isAsked(strategy, state, nested));
      if (!asked.isEmpty()) {
        String step =
            "ask "
                + strategy.id()
                + " about "
                + asked.size()
                + (asked.size() == 1 ? " commit" : " commits");
        Map<CommitId, Finding> findings =
            context.query().step(step, () -> ask(strategy, asked, nested));
        asked.forEach(
            (id, state) -> {
              Finding finding = findings.get(id);
              if (finding != null) {
                state.add(finding, strategy);
              }
            });
      }
    }
    var results = new HashMap<CommitId, ChainResult>();
    states.forEach(
        (id, state) ->
            results.put(
                id,
                new ChainResult(
                    state.toResolution(options.deep(), context.forge()::pullRequestUrl),
                    state.referredTo())));
    return results;
  }

  private boolean isAsked(Strategy strategy, LookupState state, boolean nested) {
    if (state.referredTo().flatMap(chainOfRemote).isPresent()) {
      return false;
    }
    return state.isOpen()
        || (options.deep() && !nested)
        || (strategy.checksClaims() && !state.isAnswered());
  }

  private Map<CommitId, Finding> ask(
      Strategy strategy, Map<CommitId, LookupState> asked, boolean nested) {
    return context
        .plugins()
        .call(
            strategy,
            context.query(),
            heartbeat ->
                lookup(strategy, new StrategyRequest(this, strategy, asked, nested, heartbeat)))
        .map(Attempt::get)
        .orElse(Map.of());
  }

  /**
   * Keeps apart the errors that are the user's to mend, which fail the question, not the plugin.
   */
  private static Attempt<Map<CommitId, Finding>> lookup(Strategy strategy, LookupRequest request) {
    try {
      Map<CommitId, Finding> findings = new HashMap<>(strategy.lookup(request));
      return Attempt.of(() -> findings);
    } catch (LineLoreException error) {
      if (error.code() == ErrorCode.INVALID_OPTION || error.code() == ErrorCode.LIMIT_EXCEEDED) {
        return Attempt.failed(error);
      }
      throw error;
    }
  }

  private static List<Strategy> chosen(List<Strategy> available, List<String> ids) {
    if (ids.isEmpty()) {
      return available;
    }
    var byId = new LinkedHashMap<String, Strategy>();
    available.forEach(strategy -> byId.put(strategy.id(), strategy));
    var chosen = new ArrayList<Strategy>();
    for (String id : new LinkedHashSet<>(ids)) {
      Strategy strategy = byId.get(id);
      if (strategy == null) {
        throw new LineLoreException(
            ErrorCode.INVALID_OPTION,
            "there is no strategy '" + id + "'",
            "choose from: " + String.join(", ", byId.keySet()));
      }
      chosen.add(strategy);
    }
    return chosen;
  }
}
