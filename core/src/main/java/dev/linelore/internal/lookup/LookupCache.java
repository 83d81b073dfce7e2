package dev.linelore.internal.lookup;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.Options;
import dev.linelore.internal.backend.Configuration;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.text.Fingerprint;
import dev.linelore.internal.cache.format.Packer;
import dev.linelore.internal.cache.format.Unpacker;
import dev.linelore.internal.forge.ForgeSession;
import dev.linelore.spi.Remote;
import dev.linelore.spi.Store;
import dev.linelore.spi.Strategy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Keeps resolutions for as long as a fresh run would give the same.
 *
 * <p>An entry carries a fingerprint of all that the chain read: refs, settings, plugins and their
 * outside evidence. One made online also serves offline, until the forge's replies expire. One made
 * offline serves only offline, and only until the forge has said something new.
 */
final class LookupCache {
  private static final List<String> NOT_EVIDENCE = List.of("linelore.offline", "linelore.cachedir");

  private final LookupContext context;
  private final List<Strategy> strategies;
  private final Store store;
  private final String keyPrefix;
  private @Nullable String fingerprint;
  private volatile String localVersion = "";
  private volatile String repliesVersion = "";

  LookupCache(LookupContext context, List<Strategy> strategies) {
    Options options = context.query().options();
    this.context = context;
    this.strategies = strategies;
    this.store = context.cache().store("lookups");
    this.keyPrefix =
        (options.deep() ? "deep/" : "/") + String.join(",", options.strategies()) + "/";
  }

  Map<CommitId, ChainResult> read(Collection<Commit> commits) {
    String current = fingerprint();
    Map<String, byte[]> entries =
        store.getAll(commits.stream().map(commit -> keyPrefix + commit.id()).toList());
    var found = new HashMap<CommitId, ChainResult>();
    for (Commit commit : commits) {
      byte[] entry = entries.get(keyPrefix + commit.id());
      if (entry != null) {
        Unpacker.read(entry, in -> decode(in, current))
            .ifPresent(result -> found.put(commit.id(), result));
      }
    }
    return found;
  }

  /** Keeps results, which outlast a commit or a checkout unless they rest on local refs. */
  void write(Map<CommitId, ChainResult> results, boolean restOnLocalRefs) {
    ForgeSession forge = context.forge();
    long expiry = forge.earliestExpiry().map(Instant::getEpochSecond).orElse(Long.MAX_VALUE);

    results.forEach(
        (id, result) -> {
          var out =
              new Packer()
                  .text(fingerprint())
                  .text(restOnLocalRefs ? localVersion : "")
                  .number(expiry)
                  .flag(forge.online())
                  .text(repliesVersion);
          ResolutionFormat.write(result, out);
          store.put(keyPrefix + id, out.toBytes());
        });
  }

  private Optional<ChainResult> decode(Unpacker in, String current) {
    if (!in.text().equals(current)
        || !List.of("", localVersion).contains(in.text())
        || in.number() <= System.currentTimeMillis() / 1000) {
      return Optional.empty();
    }
    boolean madeOnline = in.flag();
    String replies = in.text();
    boolean holds = madeOnline || (!context.forge().online() && replies.equals(repliesVersion));
    return holds ? ResolutionFormat.read(in, context.repository().history()) : Optional.empty();
  }

  /** Takes every version before the strategies run, so that a change meanwhile spoils no entry. */
  private synchronized String fingerprint() {
    if (fingerprint == null) {
      GitRepository repository = context.repository();
      localVersion = repository.localVersion();
      repliesVersion = context.forge().online() ? "" : context.forge().repliesVersion();
      Configuration settings = repository.configuration();
      var parts =
          new StringJoiner("\0").add(repository.remoteVersion()).add(context.plugins().version());
      var remotes = new ArrayList<>(repository.otherRemotes());
      repository.remote().ifPresent(remotes::add);
      for (Remote remote : remotes) {
        parts
            .add(remote.name())
            .add(remote.host())
            .add(remote.path())
            .add(remote.webOrigin().toString());
      }
      settings
          .startingWith("linelore.")
          .forEach(
              (key, values) -> {
                if (!NOT_EVIDENCE.contains(key)) {
                  parts.add(key).add(values.toString());
                }
              });
      parts
          .add(settings.startingWith("trailer.").toString())
          .add(context.forge().platform().orElse(""));
      for (Strategy strategy : strategies) {
        parts.add(
            context
                .plugins()
                .call(strategy, context.query(), heartbeat -> strategy.evidenceVersion(settings))
                .orElse("unknown"));
      }
      fingerprint = Fingerprint.of(parts.toString());
    }
    return fingerprint;
  }
}
