/** What core needs from git. The blame module provides it; it is not an SPI, and may change. */
@NullMarked
package dev.linelore.internal.git;

import org.jspecify.annotations.NullMarked;
