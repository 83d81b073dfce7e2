/** The adapter for GitHub. */
@NullMarked
package dev.linelore.github.internal;

import org.jspecify.annotations.NullMarked;
