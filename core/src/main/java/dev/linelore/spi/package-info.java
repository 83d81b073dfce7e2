/**
 * What plugins implement, and what they are handed. A plugin provides a {@link
 * dev.linelore.spi.Strategy}, a {@code PlatformAdapter} or a {@code Cache} through {@link
 * java.util.ServiceLoader}; it must be thread-safe and do no I/O when it is loaded. Methods added
 * to those later have defaults. What linelore hands to a plugin is for calling, not for
 * implementing, and is valid for one question.
 */
@NullMarked
package dev.linelore.spi;

import org.jspecify.annotations.NullMarked;
