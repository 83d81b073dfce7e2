/** The remote's forge as one question sees it: recognised, guarded and cached. */
@NullMarked
package dev.linelore.internal.forge;

import org.jspecify.annotations.NullMarked;
