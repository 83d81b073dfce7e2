/** Judges, line by line, whether a change to a file altered only its form. */
@NullMarked
package dev.linelore.blame.internal.cosmetic;

import org.jspecify.annotations.NullMarked;
