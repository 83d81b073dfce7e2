/** From lines and revisions to their pull requests. */
@NullMarked
package dev.linelore.internal.queries.trace;

import org.jspecify.annotations.NullMarked;
