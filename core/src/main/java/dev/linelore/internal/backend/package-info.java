/**
 * What the blame module implements, and all that it may see of core's internals. It is not an SPI,
 * and may change.
 */
@NullMarked
package dev.linelore.internal.backend;

import org.jspecify.annotations.NullMarked;
