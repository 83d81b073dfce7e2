/** The entry point of the process. */
@NullMarked
package dev.linelore.cli.internal;

import org.jspecify.annotations.NullMarked;
