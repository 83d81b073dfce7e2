/** Reduces a version of a file to the tokens that carry its meaning. */
@NullMarked
package dev.linelore.blame.internal.syntax.tokens;

import org.jspecify.annotations.NullMarked;
