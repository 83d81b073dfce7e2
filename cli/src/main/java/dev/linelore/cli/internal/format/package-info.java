/** {@code --format} and {@code --date}, as git understands them. */
@NullMarked
package dev.linelore.cli.internal.format;

import org.jspecify.annotations.NullMarked;
