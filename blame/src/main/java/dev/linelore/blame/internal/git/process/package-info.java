/** The little that is left to the user's own git: fetching, and rare revision syntax. */
@NullMarked
package dev.linelore.blame.internal.git.process;

import org.jspecify.annotations.NullMarked;
