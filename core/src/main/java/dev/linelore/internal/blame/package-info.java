/** Traces every line of the files that pathspecs select. */
@NullMarked
package dev.linelore.internal.blame;

import org.jspecify.annotations.NullMarked;
