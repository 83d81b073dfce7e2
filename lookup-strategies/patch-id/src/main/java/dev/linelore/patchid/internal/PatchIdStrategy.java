package dev.linelore.patchid.internal;

import com.google.auto.service.AutoService;
import dev.linelore.api.Attribution;
import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.Node;
import dev.linelore.api.TrackingMethod;
import dev.linelore.spi.Finding;
import dev.linelore.spi.LookupRequest;
import dev.linelore.spi.Strategy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the pull request of a commit that was cherry-picked or rebased without a trace, through an
 * earlier commit with the same patch-id. That pull request landed the original, not this copy.
 */
@AutoService(Strategy.class)
public final class PatchIdStrategy implements Strategy {
  private static final int WINDOW = 500;
  private static final int DEEP_WINDOW = 2000;

  @Override
  public String id() {
    return "patch-id";
  }

  @Override
  public int cost() {
    return 400;
  }

  @Override
  public Map<CommitId, Finding> lookup(LookupRequest request) {
    if (request.nested()) {
      return Map.of();
    }
    var search = new CopySearch(request, request.deep() ? DEEP_WINDOW : WINDOW);
    var copies = new HashMap<CommitId, List<Copy>>();
    int done = 0;
    for (Commit commit : request.commits()) {
      request.progress("Looking for copies", done++, request.commits().size());
      copies.put(commit.id(), search.copiesOf(commit));
    }
    List<Commit> all =
        copies.values().stream().flatMap(List::stream).map(Copy::commit).distinct().toList();
    Map<CommitId, Attribution> resolved = all.isEmpty() ? Map.of() : request.resolve(all);
    var findings = new HashMap<CommitId, Finding>();
    copies.forEach(
        (id, found) ->
            firstResolved(found, resolved).ifPresent(finding -> findings.put(id, finding)));
    return findings;
  }

  private static Optional<Finding> firstResolved(
      List<Copy> copies, Map<CommitId, Attribution> resolved) {
    for (Copy copy : copies) {
      Attribution attribution = resolved.get(copy.commit().id());
      if (attribution != null && attribution.pullRequest().isPresent()) {
        Node node =
            Node.builder(Node.Type.REBASED_COMMIT, TrackingMethod.PATCH_ID)
                .commit(copy.commit())
                .patchId(copy.patchId())
                .note("the same patch")
                .build();
        return Optional.of(Finding.undecided().source(node, attribution).build());
      }
    }
    return Optional.empty();
  }
}
