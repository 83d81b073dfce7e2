/** Chooses the few lines of a file that must be parsed to judge a change. */
@NullMarked
package dev.linelore.blame.internal.syntax.excerpt;

import org.jspecify.annotations.NullMarked;
