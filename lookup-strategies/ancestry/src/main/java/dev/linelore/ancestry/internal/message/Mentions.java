package dev.linelore.ancestry.internal.message;

import java.util.Optional;

/**
 * What one message says.
 *
 * @param landed the pull request that landed the commit
 * @param original that of the change which the commit copies
 */
public record Mentions(Optional<Mention> landed, Optional<Mention> original) {
  public static final Mentions NONE = new Mentions(Optional.empty(), Optional.empty());
}
