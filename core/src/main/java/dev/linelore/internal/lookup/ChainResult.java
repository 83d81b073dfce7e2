package dev.linelore.internal.lookup;

import java.util.Optional;

/**
 * What one project's strategies made of a commit.
 *
 * @param referredTo the remote whose project is to answer instead, if the repository has it
 */
record ChainResult(Resolution resolution, Optional<String> referredTo) {}
