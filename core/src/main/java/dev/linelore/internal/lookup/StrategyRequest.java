package dev.linelore.internal.lookup;

import dev.linelore.api.Attribution;
import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.Node;
import dev.linelore.spi.Finding;
import dev.linelore.spi.Forge;
import dev.linelore.spi.History;
import dev.linelore.spi.LookupRequest;
import dev.linelore.spi.Remote;
import dev.linelore.spi.Settings;
import dev.linelore.spi.Store;
import dev.linelore.spi.Strategy;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One strategy's turn in the chain. */
final class StrategyRequest implements LookupRequest {
  private final StrategyChain chain;
  private final LookupContext context;
  private final Strategy strategy;
  private final List<Commit> commits;
  private final Map<CommitId, LookupState> asked;
  private final boolean nested;
  private final Runnable heartbeat;

  StrategyRequest(
      StrategyChain chain,
      Strategy strategy,
      Map<CommitId, LookupState> asked,
      boolean nested,
      Runnable heartbeat) {
    this.chain = chain;
    this.context = chain.context();
    this.strategy = strategy;
    this.commits = asked.values().stream().map(LookupState::commit).toList();
    this.nested = nested;
    this.heartbeat = heartbeat;
    this.asked = Map.copyOf(asked);
  }

  @Override
  public List<Commit> commits() {
    return commits;
  }

  @Override
  public Optional<Finding> standing(CommitId commit) {
    heartbeat.run();
    return Optional.ofNullable(asked.get(commit)).flatMap(LookupState::leading);
  }

  @Override
  public List<Node> evidence(CommitId commit) {
    return Optional.ofNullable(asked.get(commit)).map(LookupState::evidence).orElse(List.of());
  }

  @Override
  public List<Node> source(CommitId commit) {
    return Optional.ofNullable(asked.get(commit)).map(LookupState::source).orElse(List.of());
  }

  @Override
  public History history() {
    heartbeat.run();
    return context.repository().history();
  }

  @Override
  public Settings settings() {
    return context.repository().configuration();
  }

  @Override
  public Optional<Remote> remote() {
    return context.repository().remote();
  }

  @Override
  public List<Remote> otherRemotes() {
    return context.repository().otherRemotes();
  }

  @Override
  public Optional<String> platform() {
    return context.forge().platform();
  }

  @Override
  public Optional<Forge> forge() {
    return context.forge().forge();
  }

  @Override
  public Store store() {
    return context.cache().store("strategy." + strategy.id());
  }

  @Override
  public boolean deep() {
    return context.query().options().deep();
  }

  @Override
  public boolean offline() {
    return context.repository().offline();
  }

  @Override
  public boolean nested() {
    return nested;
  }

  @Override
  public Map<CommitId, Attribution> resolve(Collection<Commit> others) {
    return nested ? Map.of() : Map.copyOf(chain.resolveNested(others));
  }

  @Override
  public void warn(String message) {
    context.query().degrade(message);
  }

  @Override
  public void progress(String task, long done, long total) {
    heartbeat.run();
    context.query().progress(task, done, total);
  }
}
