/** The byte formats of cached values. */
@NullMarked
package dev.linelore.internal.cache.format;

import org.jspecify.annotations.NullMarked;
