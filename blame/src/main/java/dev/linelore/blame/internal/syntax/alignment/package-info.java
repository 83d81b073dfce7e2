/** Pairs the tokens of two versions, and decides what that shows about each line. */
@NullMarked
package dev.linelore.blame.internal.syntax.alignment;

import org.jspecify.annotations.NullMarked;
