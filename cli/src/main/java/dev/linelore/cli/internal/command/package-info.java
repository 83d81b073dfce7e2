/** One class for each command, and what they share. */
@NullMarked
package dev.linelore.cli.internal.command;

import org.jspecify.annotations.NullMarked;
