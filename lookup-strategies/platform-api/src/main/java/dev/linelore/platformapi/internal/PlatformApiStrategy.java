package dev.linelore.platformapi.internal;

import com.google.auto.service.AutoService;
import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.PullRequest;
import dev.linelore.spi.Finding;
import dev.linelore.spi.Forge;
import dev.linelore.spi.LookupRequest;
import dev.linelore.spi.Strategy;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Asks the forge for each commit's pull requests, and then for those claimed ones that it did not
 * list: GitHub lists only the pull request that reached the default branch, not one nested in it.
 */
@AutoService(Strategy.class)
public final class PlatformApiStrategy implements Strategy {
  private static final int LEAST_SLICE = 20;

  @Override
  public String id() {
    return "platform-api";
  }

  @Override
  public int cost() {
    return 200;
  }

  @Override
  public boolean checksClaims() {
    return true;
  }

  @Override
  public Map<CommitId, Finding> lookup(LookupRequest request) {
    return request.forge().map(forge -> ask(forge, request)).orElse(Map.of());
  }

  private static Map<CommitId, Finding> ask(Forge forge, LookupRequest request) {
    Map<CommitId, List<PullRequest>> lists =
        inSlices(
            request.commits().stream().map(Commit::id).toList(),
            forge::pullRequestsOfAll,
            forge,
            request);
    var mainline = new Mainline(request.history());
    var verdicts = new LinkedHashMap<CommitId, ForgeVerdict>();
    var unlisted = new LinkedHashSet<Integer>();
    for (Commit commit : request.commits()) {
      Optional<ListedPullRequests> listing =
          Optional.ofNullable(lists.get(commit.id()))
              .map(
                  list ->
                      list.stream()
                          .filter(pull -> !mainline.onlyTookAway(pull, commit.id()))
                          .toList())
              .flatMap(list -> ListedPullRequests.of(list, forge));
      var verdict =
          new ForgeVerdict(commit, Claim.of(commit, request.standing(commit.id())), listing);
      verdicts.put(commit.id(), verdict);
      verdict.unlistedClaim().ifPresent(unlisted::add);
    }
    Map<Integer, Optional<PullRequest>> claimed =
        inSlices(List.copyOf(unlisted), forge::pullRequests, forge, request);
    var findings = new HashMap<CommitId, Finding>();
    verdicts.forEach(
        (id, verdict) -> verdict.decide(claimed).ifPresent(finding -> findings.put(id, finding)));
    List<Commit> open =
        request.commits().stream()
            .filter(
                commit ->
                    !lists.containsKey(commit.id())
                        && !findings.containsKey(commit.id())
                        && commit.parents().size() == 1
                        && request.standing(commit.id()).map(Finding::doubtful).orElse(true))
            .toList();
    if (!open.isEmpty() && forge.findsOnlyLastCommits()) {
      var earlier = new EarlierCommits(forge, request, open);
      open.forEach(
          commit -> earlier.find(commit).ifPresent(finding -> findings.put(commit.id(), finding)));
    }
    return findings;
  }

  /** Reports progress between slices, without which a long batch would be taken for a hang. */
  private static <K, V> Map<K, V> inSlices(
      List<K> subjects, Function<List<K>, Map<K, V>> ask, Forge forge, LookupRequest request) {
    var replies = new HashMap<K, V>();
    int done = 0;
    while (done < subjects.size()) {
      int left = subjects.size() - done;
      int size =
          left <= LEAST_SLICE ? left : Math.min(left, Math.max(LEAST_SLICE, forge.batchSize()));
      request.progress("asking the forge", done, subjects.size());
      replies.putAll(ask.apply(subjects.subList(done, done + size)));
      done += size;
    }
    return replies;
  }
}
