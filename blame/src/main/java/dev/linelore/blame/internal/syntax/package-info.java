/** Judges, line by line, whether a change to a file altered only its form. */
@NullMarked
package dev.linelore.blame.internal.syntax;

import org.jspecify.annotations.NullMarked;
