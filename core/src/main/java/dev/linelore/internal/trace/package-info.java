/** From lines and revisions to their pull requests. */
@NullMarked
package dev.linelore.internal.trace;

import org.jspecify.annotations.NullMarked;
