/** Refs, in files or reftables, and which of them are pull requests. */
@NullMarked
package dev.linelore.blame.internal.git.refs;

import org.jspecify.annotations.NullMarked;
