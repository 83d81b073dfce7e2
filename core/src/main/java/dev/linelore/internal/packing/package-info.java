/** The byte formats of cached values. */
@NullMarked
package dev.linelore.internal.packing;

import org.jspecify.annotations.NullMarked;
