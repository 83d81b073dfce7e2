package dev.linelore.pullrefs.internal;

import dev.linelore.api.Commit;
import dev.linelore.pullrefs.internal.index.Pull;
import java.util.Optional;

/**
 * A pull request that may have landed a commit.
 *
 * @param twin its commit that matches, or nothing if it matches as a whole
 * @param after how many of its commits follow the twin
 * @param patchId the id that both patches have, if they have the same
 */
record Candidate(
    Pull pull, MatchKind matchKind, Optional<Commit> twin, int after, Optional<String> patchId) {
  int number() {
    return pull.number();
  }
}
