package dev.linelore.ancestry.internal.graph;

import java.util.List;

/**
 * How a commit came to be on a branch.
 *
 * @param merges innermost first; none if it is on the branch's own line
 */
public record Route(String branch, List<Merge> merges) {}
