package dev.linelore.pullrefs.internal.index;

import dev.linelore.api.CommitId;

/** A commit that a pull request has and the default branch lacks. */
public record Proposed(int row, CommitId id, long time) {}
