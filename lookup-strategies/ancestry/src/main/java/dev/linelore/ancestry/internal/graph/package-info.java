/** Finds the merges that introduced a commit, from the shape of history. */
@NullMarked
package dev.linelore.ancestry.internal.graph;

import org.jspecify.annotations.NullMarked;
