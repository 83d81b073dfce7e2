package dev.linelore.ancestry.internal.graph;

import dev.linelore.api.CommitId;

/**
 * A merge that introduced a commit.
 *
 * @param side which parent it came by, from 1; only an octopus has more than one side
 */
public record Merge(CommitId id, int side) {}
