/** The standard streams, and text that is safe and aligned on a terminal. */
@NullMarked
package dev.linelore.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
