/** Finds the repository that holds a path, and refuses the ones that git refuses. */
@NullMarked
package dev.linelore.blame.internal.git.discovery;

import org.jspecify.annotations.NullMarked;
