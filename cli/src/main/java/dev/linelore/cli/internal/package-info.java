/** The entry point: it picks a command, runs it, and turns every ending into an exit status. */
@NullMarked
package dev.linelore.cli.internal;

import org.jspecify.annotations.NullMarked;
