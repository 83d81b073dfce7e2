/** Git's patterns for choosing files. */
@NullMarked
package dev.linelore.blame.internal.git.worktree.pathspec;

import org.jspecify.annotations.NullMarked;
