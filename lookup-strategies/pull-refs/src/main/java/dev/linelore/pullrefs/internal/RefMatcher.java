package dev.linelore.pullrefs.internal;

import dev.linelore.api.Commit;
import dev.linelore.spi.Basis;
import dev.linelore.spi.Finding;
import dev.linelore.spi.LookupRequest;
import java.util.Optional;

/** Puts the questions that the refs can answer about a commit, innermost pull request first. */
final class RefMatcher {
  private final MergeCheck merges;
  private final RefCopySearch copies;
  private final ClaimCheck claims;

  RefMatcher(LookupRequest request, String refsVersion) {
    var branches = new TargetBranches(request);
    var heads = new Heads(request.history());
    this.merges = new MergeCheck(request, heads);
    this.copies =
        new RefCopySearch(request, branches, new FastForwards(heads, branches), refsVersion);
    this.claims = new ClaimCheck(request, copies);
  }

  Optional<Finding> find(Commit commit, Optional<Finding> standing) {
    return claims
        .confirm(commit, standing)
        .or(() -> insideRelease(commit, standing))
        .or(() -> merges.check(commit, standing))
        .or(
            () ->
                standing.isPresent()
                    ? claims.checkAgainstOtherRefs(commit, standing.get())
                    : copies.find(commit));
  }

  /**
   * Only a release is looked into: a copy inside any other merge is a change that was sent again.
   */
  private Optional<Finding> insideRelease(Commit commit, Optional<Finding> standing) {
    return standing
        .filter(Finding::release)
        .filter(
            release ->
                merges
                    .check(commit, standing)
                    .filter(inner -> !inner.landedBy().equals(release.landedBy()))
                    .isEmpty())
        .flatMap(release -> copies.find(commit))
        .filter(copy -> copy.pullRequest().isPresent() && copy.basis().outranks(Basis.RESEMBLANCE))
        .map(copy -> copy.toBuilder().landedBy(commit).build());
  }
}
