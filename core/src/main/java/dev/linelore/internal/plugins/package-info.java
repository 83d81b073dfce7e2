/** Finds the providers of the SPIs, and contains those that fail. */
@NullMarked
package dev.linelore.internal.plugins;

import org.jspecify.annotations.NullMarked;
