/** Traces every line of the files that pathspecs select. */
@NullMarked
package dev.linelore.internal.queries.blame;

import org.jspecify.annotations.NullMarked;
