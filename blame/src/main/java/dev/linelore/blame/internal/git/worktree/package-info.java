/** The files that people name: in the work tree, the index or a revision. */
@NullMarked
package dev.linelore.blame.internal.git.worktree;

import org.jspecify.annotations.NullMarked;
