/** The difference between two trees, and the ids by which copies of it are recognised. */
@NullMarked
package dev.linelore.blame.internal.git.history.diff;

import org.jspecify.annotations.NullMarked;
