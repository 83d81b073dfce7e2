/** One package for each form in which an answer is printed. */
@NullMarked
package dev.linelore.cli.internal.output;

import org.jspecify.annotations.NullMarked;
