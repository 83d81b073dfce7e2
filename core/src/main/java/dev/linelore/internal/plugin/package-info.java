/** Finds the providers of the SPIs, and contains those that fail. */
@NullMarked
package dev.linelore.internal.plugin;

import org.jspecify.annotations.NullMarked;
