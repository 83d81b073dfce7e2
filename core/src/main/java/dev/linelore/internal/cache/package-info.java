/** Gives the cache provider to a question, and to the commands that manage it. */
@NullMarked
package dev.linelore.internal.cache;

import org.jspecify.annotations.NullMarked;
