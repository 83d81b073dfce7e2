package dev.linelore.pullrefs.internal;

import com.google.auto.service.AutoService;
import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.spi.Finding;
import dev.linelore.spi.LookupRequest;
import dev.linelore.spi.Strategy;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Matches commits against the refs that a forge keeps for its pull requests.
 *
 * <p>A merge is matched by its parent's id, and a claimed number against that one ref; neither
 * needs the index. Rebased and squashed work is looked up in it. A ref shows that a pull request
 * existed, not that it was merged, so most of the work is ruling out the ones that were not.
 */
@AutoService(Strategy.class)
public final class PullRefsStrategy implements Strategy {
  @Override
  public String id() {
    return "pull-refs";
  }

  @Override
  public int cost() {
    return 300;
  }

  @Override
  public boolean checksClaims() {
    return true;
  }

  @Override
  public Map<CommitId, Finding> lookup(LookupRequest request) {
    Optional<String> refsVersion = request.history().pullRefsVersion();
    if (refsVersion.isEmpty()) {
      return Map.of();
    }
    var matcher = new RefMatcher(request, refsVersion.get());
    var findings = new HashMap<CommitId, Finding>();
    int done = 0;
    for (Commit commit : request.commits()) {
      request.progress("Matching pull request refs", done++, request.commits().size());
      matcher
          .find(commit, request.standing(commit.id()))
          .ifPresent(finding -> findings.put(commit.id(), finding));
    }
    return findings;
  }
}
