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

/**
 * Asks the forge for each commit's pull requests, and then for those claimed ones that it did not
 * list: GitHub lists only the pull request that reached the default branch, not one nested in it.
 */
@AutoService(Strategy.class)
public final class PlatformApiStrategy implements Strategy {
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
        forge.pullRequestsOfAll(request.commits().stream().map(Commit::id).toList());
    var hearings = new LinkedHashMap<CommitId, Hearing>();
    var unlisted = new LinkedHashSet<Integer>();
    for (Commit commit : request.commits()) {
      Optional<Listing> listing =
          Optional.ofNullable(lists.get(commit.id())).map(list -> Listing.of(list, forge));
      var hearing = new Hearing(commit, Claim.of(commit, request.standing(commit.id())), listing);
      hearings.put(commit.id(), hearing);
      hearing.unlistedClaim().ifPresent(unlisted::add);
    }
    Map<Integer, Optional<PullRequest>> claimed =
        unlisted.isEmpty() ? Map.of() : forge.pullRequests(List.copyOf(unlisted));
    var findings = new HashMap<CommitId, Finding>();
    hearings.forEach(
        (id, hearing) -> hearing.decide(claimed).ifPresent(finding -> findings.put(id, finding)));
    return findings;
  }
}
