/** {@code --format} and {@code --date}, as git understands them. */
@NullMarked
package dev.linelore.cli.internal.output.format;

import org.jspecify.annotations.NullMarked;
