/** The strategy that asks the forge. */
@NullMarked
package dev.linelore.platformapi.internal;

import org.jspecify.annotations.NullMarked;
