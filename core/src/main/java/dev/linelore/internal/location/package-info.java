/** Turns the places that people type into lines of files. */
@NullMarked
package dev.linelore.internal.location;

import org.jspecify.annotations.NullMarked;
