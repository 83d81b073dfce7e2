/** Summarises a range of history by pull request. */
@NullMarked
package dev.linelore.internal.queries.shortlog;

import org.jspecify.annotations.NullMarked;
