/** Reads what git stores. It knows nothing of tracking lines or of syntax. */
@NullMarked
package dev.linelore.blame.internal.git;

import org.jspecify.annotations.NullMarked;
