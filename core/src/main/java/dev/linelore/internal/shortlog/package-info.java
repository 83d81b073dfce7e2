/** Summarises a range of history by pull request. */
@NullMarked
package dev.linelore.internal.shortlog;

import org.jspecify.annotations.NullMarked;
