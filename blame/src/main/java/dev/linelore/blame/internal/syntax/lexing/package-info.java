/** What can be read of source text without a grammar: words, literals and comments. */
@NullMarked
package dev.linelore.blame.internal.syntax.lexing;

import org.jspecify.annotations.NullMarked;
