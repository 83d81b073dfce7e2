/** What may be typed, as plain data, and its parsing by picocli. */
@NullMarked
package dev.linelore.cli.internal.arguments;

import org.jspecify.annotations.NullMarked;
