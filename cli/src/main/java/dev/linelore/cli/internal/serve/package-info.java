/**
 * What the two resident servers share. Only {@code linelore serve} loads anything from here down.
 */
@NullMarked
package dev.linelore.cli.internal.serve;

import org.jspecify.annotations.NullMarked;
