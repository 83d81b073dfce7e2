package dev.linelore.internal.lookup;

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

/**
 * Finds the pull requests of commits: from the cache, else by each strategy in turn.
 *
 * <p>A strategy is given the commits that nothing stands for yet, and, if it checks claims, those
 * with a claim too. A deep search gives every commit to every strategy; the first answer still
 * wins.
 */
public final class StrategyChain {
  private static final Resolution NOT_CACHED =
      new Resolution(
          Outcome.NOT_FOUND,
          List.of(),
          Optional.of("the cache has no current answer for this commit"),
          Optional.empty());

  private final LookupContext around;
  private final Options options;
  private final List<Strategy> strategies;
  private final LookupCache cache;

  public StrategyChain(LookupContext around) {
    this.around = around;
    this.options = around.query().options();
    this.strategies = chosen(around.plugins().strategies(), options.strategies());
    this.cache = new LookupCache(around, strategies);
  }

  /** Returns a resolution for each of the commits. */
  public Map<CommitId, Resolution> resolve(Collection<Commit> commits) {
    QueryContext query = around.query();
    var resolutions = new HashMap<>(query.step("read cached lookups", () -> cache.read(commits)));
    var open = new ArrayList<>(commits);
    open.removeIf(commit -> resolutions.containsKey(commit.id()));
    if (options.cacheOnly()) {
      open.forEach(commit -> resolutions.put(commit.id(), NOT_CACHED));
    } else if (!open.isEmpty()) {
      int setbacks = query.setbacks();
      Map<CommitId, Resolution> fresh = run(open, false);
      if (query.setbacks() == setbacks) {
        cache.write(fresh);
      }
      resolutions.putAll(fresh);
    }
    return resolutions;
  }

  Map<CommitId, Resolution> run(Collection<Commit> commits, boolean nested) {
    var standings = new LinkedHashMap<CommitId, LookupState>();
    commits.forEach(commit -> standings.putIfAbsent(commit.id(), new LookupState(commit)));
    for (Strategy strategy : strategies) {
      var asked = new LinkedHashMap<>(standings);
      asked.values().removeIf(state -> !concerns(strategy, state, nested));
      if (!asked.isEmpty()) {
        Map<CommitId, Finding> findings =
            around
                .query()
                .step(
                    "ask "
                        + strategy.id()
                        + " about "
                        + asked.size()
                        + (asked.size() == 1 ? " commit" : " commits"),
                    () -> ask(strategy, asked, nested));
        asked.forEach(
            (id, state) -> {
              Finding finding = findings.get(id);
              if (finding != null) {
                state.hear(finding, strategy);
              }
            });
      }
    }
    var resolutions = new HashMap<CommitId, Resolution>();
    standings.forEach(
        (id, state) ->
            resolutions.put(id, state.conclude(options.deep(), around.forge()::pullRequestUrl)));
    return resolutions;
  }

  private boolean concerns(Strategy strategy, LookupState state, boolean nested) {
    return state.isOpen()
        || (options.deep() && !nested)
        || (strategy.checksClaims() && !state.isAnswered());
  }

  private Map<CommitId, Finding> ask(
      Strategy strategy, Map<CommitId, LookupState> asked, boolean nested) {
    return around
        .plugins()
        .call(
            strategy,
            around.query(),
            heartbeat ->
                lookup(
                    strategy,
                    new StrategyRequest(this, around, strategy, asked, nested, heartbeat)))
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
