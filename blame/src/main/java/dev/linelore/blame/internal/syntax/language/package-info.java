/** What each language ignores, in the terms of its tree-sitter grammar. */
@NullMarked
package dev.linelore.blame.internal.syntax.language;

import org.jspecify.annotations.NullMarked;
