package dev.linelore.pullrefs.internal;

import dev.linelore.api.Commit;
import dev.linelore.api.Node;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Role;
import dev.linelore.api.TrackingMethod;
import dev.linelore.spi.Finding;
import java.util.List;

/** Writes the findings for a commit that is a copy of what a pull request proposed. */
final class CopyFindings {
  private CopyFindings() {}

  /** The pull request landed the commit. */
  static Finding landed(Candidate candidate, Commit commit) {
    List<Node> evidence =
        candidate
            .twin()
            .filter(twin -> candidate.after() == 0 || candidate.matchKind() != MatchKind.REWRITTEN)
            .stream()
            .map(
                twin ->
                    node(Node.Type.REBASED_COMMIT, candidate, twin)
                        .patchId(candidate.patchId().orElse(null))
                        .note("the same change, as proposed")
                        .build())
            .toList();
    return Finding.answer(pullRequest(candidate, commit))
        .method(TrackingMethod.PULL_REF)
        .basis(candidate.matchKind().basis)
        .evidence(evidence)
        .build();
  }

  /** The pull request landed another commit, which this one copies. */
  static Finding original(Candidate candidate, Commit landing) {
    Node copy = node(Node.Type.REBASED_COMMIT, candidate, landing).note("copied from here").build();
    Node original =
        node(Node.Type.PULL_REQUEST, candidate, landing)
            .unconfirmed(candidate.matchKind().basis.doubtful())
            .pullRequest(pullRequest(candidate, landing))
            .role(Role.ORIGINAL)
            .build();
    return Finding.undecided().source(List.of(copy, original)).build();
  }

  private static Node.Builder node(Node.Type type, Candidate candidate, Commit commit) {
    return Node.builder(type, TrackingMethod.PULL_REF)
        .confidence(candidate.matchKind().basis.confidence())
        .commit(commit);
  }

  /** A pull request that became one commit has that commit's subject as its title. */
  private static PullRequest pullRequest(Candidate candidate, Commit landing) {
    boolean whole =
        candidate.after() == 0
            && candidate
                .twin()
                .map(twin -> twin.parents().contains(candidate.pull().base()))
                .orElse(true);
    return PullRequest.numbered(candidate.number())
        .title(whole ? MessageNumbers.withoutSuffix(landing, candidate.number()) : null)
        .head(candidate.pull().head())
        .build();
  }
}
