/** Tells what happened to lines and files: their changes, and their removal. */
@NullMarked
package dev.linelore.internal.queries.history;

import org.jspecify.annotations.NullMarked;
