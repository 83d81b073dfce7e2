/** The HTTP client that is given to every adapter. */
@NullMarked
package dev.linelore.internal.forge.http;

import org.jspecify.annotations.NullMarked;
