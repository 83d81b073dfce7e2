package dev.linelore.pullrefs.internal.index;

import dev.linelore.api.CommitId;

/**
 * A pull request whose head is not on the default branch.
 *
 * @param base the newest commit of the default branch that it contains
 * @param time when its head was committed, in epoch seconds
 */
public record Pull(int number, CommitId head, CommitId base, long time) {}
