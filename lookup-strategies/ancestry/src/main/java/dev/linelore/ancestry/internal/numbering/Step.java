package dev.linelore.ancestry.internal.numbering;

import dev.linelore.ancestry.internal.message.Mention;
import dev.linelore.api.Commit;
import java.util.Optional;

/** A commit or one of the merges that introduced it, with the pull request that it names. */
public record Step(Commit commit, Optional<Mention> mention) {
  Step withoutMention() {
    return new Step(commit, Optional.empty());
  }
}
