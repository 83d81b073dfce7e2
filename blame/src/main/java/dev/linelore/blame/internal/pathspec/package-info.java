/** Git's patterns for choosing files. */
@NullMarked
package dev.linelore.blame.internal.pathspec;

import org.jspecify.annotations.NullMarked;
