package dev.linelore.internal.lookup;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.Node;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.forge.ForgeSession;
import dev.linelore.spi.Remote;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The projects whose pull requests one question meets: the chosen remote's, and those of the
 * remotes to which commits are referred. Each has its own refs, forge and part of the cache.
 * Thread-safe.
 */
public final class Projects implements AutoCloseable {
  private final Function<GitRepository, LookupContext> opener;
  private final StrategyChain chosen;
  private final Map<String, StrategyChain> others = new HashMap<>();

  /**
   * Takes the repository over, with a way to open the cache and the forge for one of its remotes.
   */
  public Projects(GitRepository repository, Function<GitRepository, LookupContext> opener) {
    this.opener = opener;
    this.chosen = new StrategyChain(opener.apply(repository), this::chainOf);
  }

  /** Returns the context of the chosen remote. */
  public LookupContext chosen() {
    return chosen.context();
  }

  /** Returns a resolution for each of the commits. */
  public Map<CommitId, Resolution> resolve(Collection<Commit> commits) {
    return chosen.resolve(commits);
  }

  /** Returns the forge that has a node's pull request. */
  public ForgeSession forgeOf(Node node) {
    return node.otherProject()
        .flatMap(path -> otherChain(remote -> remote.path().equals(path)))
        .orElse(chosen)
        .context()
        .forge();
  }

  /** Writes what each project has put in the cache. */
  public synchronized void writeCaches() {
    chosen().cache().close();
    others.values().forEach(chain -> chain.context().cache().close());
  }

  @Override
  public synchronized void close() {
    chosen().repository().close();
    others.values().forEach(chain -> chain.context().repository().close());
  }

  private Optional<StrategyChain> chainOf(String remoteName) {
    return otherChain(remote -> remote.name().equals(remoteName));
  }

  /** Another project's chain follows no referral, so two cannot pass a commit back and forth. */
  private synchronized Optional<StrategyChain> otherChain(Predicate<Remote> wanted) {
    GitRepository repository = chosen().repository();
    return repository.otherRemotes().stream()
        .filter(wanted)
        .findFirst()
        .map(
            remote ->
                others.computeIfAbsent(
                    remote.name(),
                    name ->
                        new StrategyChain(
                            opener.apply(repository.withRemote(remote)), any -> Optional.empty())));
  }
}
