package dev.linelore.internal.queries.reasons;

import static java.util.stream.Collectors.toSet;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.Node;
import dev.linelore.api.Reasons.FollowUp;
import dev.linelore.api.Reasons.FollowUp.Relation;
import dev.linelore.api.Release;
import dev.linelore.api.Role;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.text.Fingerprint;
import dev.linelore.internal.cache.format.Packer;
import dev.linelore.internal.cache.format.Unpacker;
import dev.linelore.internal.lookup.PullRequestKey;
import dev.linelore.internal.lookup.Resolution;
import dev.linelore.internal.session.Session;
import dev.linelore.spi.Store;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds the later commits that name some changes, in one search of all branches. */
final class FollowUps {
  private static final int MOST = 20;

  private final Session session;
  private final Releases releases;

  private record Later(
      Commit commit, Relation relation, Optional<Node> answer, Optional<Release> release)
      implements FollowUp {}

  private record Mention(Commit commit, Relation relation) {}

  FollowUps(Session session, Releases releases) {
    this.session = session;
    this.releases = releases;
  }

  Map<Commit, List<FollowUp>> of(Map<Commit, Resolution> changes) {
    var names = new HashMap<Commit, ChangeNames>();
    changes.forEach((commit, answer) -> names.put(commit, new ChangeNames(commit, answer)));
    Set<String> keys =
        names.values().stream().flatMap(each -> each.keys().stream()).collect(toSet());
    long since =
        changes.keySet().stream().mapToLong(FollowUps::timeOf).min().orElse(Long.MAX_VALUE);
    var byKey = new HashMap<String, List<Commit>>();
    for (CommitId id :
        keys.isEmpty() ? List.<CommitId>of() : search(keys, since - Releases.CLOCK_SKEW_SECONDS)) {
      Commit later = session.commit(id);
      ChangeNames.keysIn(later.message())
          .forEach(key -> byKey.computeIfAbsent(key, absent -> new ArrayList<>()).add(later));
    }
    var mentions = new HashMap<Commit, List<Mention>>();
    names.forEach((commit, its) -> mentions.put(commit, mentionsOf(commit, its, byKey)));
    Map<CommitId, Resolution> answers =
        session.resolve(
            mentions.values().stream().flatMap(List::stream).map(Mention::commit).collect(toSet()));
    var found = new HashMap<Commit, List<FollowUp>>();
    mentions.forEach(
        (commit, its) ->
            found.put(
                commit, followUps(its, Objects.requireNonNull(changes.get(commit)), answers)));
    return found;
  }

  private List<CommitId> search(Set<String> keys, long since) {
    GitRepository repository = session.repository();
    Store store = session.store("follow-ups");
    String key =
        Fingerprint.of(
            new TreeSet<>(keys)
                + " "
                + since
                + repository.remoteVersion()
                + repository.localVersion()
                + session.codeVersion());
    Optional<List<CommitId>> kept =
        store
            .get(key)
            .flatMap(
                entry ->
                    Unpacker.read(
                        entry, in -> Optional.of(in.list(item -> CommitId.of(item.text())))));
    if (kept.isPresent()) {
      return kept.get();
    }
    List<CommitId> found =
        List.copyOf(
            session
                .query()
                .step(
                    "search later commits",
                    () ->
                        repository.searchMessages(
                            since,
                            message -> !Collections.disjoint(keys, ChangeNames.keysIn(message)))));
    store.put(key, new Packer().list(found, (id, out) -> out.text(id.toString())).toBytes());
    return found;
  }

  private static List<Mention> mentionsOf(
      Commit change, ChangeNames names, Map<String, List<Commit>> byKey) {
    return names.keys().stream()
        .flatMap(key -> byKey.getOrDefault(key, List.of()).stream())
        .distinct()
        .filter(later -> timeOf(later) >= timeOf(change))
        .flatMap(
            later -> names.relationOf(later).map(relation -> new Mention(later, relation)).stream())
        .sorted(
            Comparator.comparing(Mention::relation)
                .thenComparingLong(mention -> timeOf(mention.commit()))
                .thenComparing(mention -> mention.commit().id()))
        .limit(2 * MOST)
        .toList();
  }

  /** Keeps one commit of each later pull request, and none of the change's own. */
  private List<FollowUp> followUps(
      List<Mention> mentions, Resolution change, Map<CommitId, Resolution> answers) {
    Optional<PullRequestKey> own = change.answer().map(PullRequestKey::of);
    var taken = new HashSet<>(own.stream().toList());
    var followUps = new ArrayList<FollowUp>();
    for (Mention mention : mentions) {
      Commit commit = mention.commit();
      Resolution answer = Objects.requireNonNull(answers.get(commit.id()));
      Optional<Node> landed =
          answer.answer().filter(node -> node.role().equals(Optional.of(Role.LANDED)));
      boolean copy =
          answer.nodes().stream()
              .anyMatch(
                  node ->
                      node.role().equals(Optional.of(Role.ORIGINAL))
                          && own.equals(Optional.of(PullRequestKey.of(node))));
      // A merge by hand only lists what it brings.
      if (landed
          .map(node -> taken.add(PullRequestKey.of(node)))
          .orElse(copy || commit.parents().size() < 2)) {
        followUps.add(
            new Later(
                commit,
                copy ? Relation.BACKPORTS : mention.relation(),
                landed,
                releases.of(commit.id())));
      }
    }
    return followUps.stream().sorted(Comparator.comparing(FollowUp::relation)).limit(MOST).toList();
  }

  private static long timeOf(Commit commit) {
    return commit.committer().time().toEpochSecond();
  }
}
