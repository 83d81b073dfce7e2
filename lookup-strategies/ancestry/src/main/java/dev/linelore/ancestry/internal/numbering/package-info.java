/** Decides whose pull request numbers a commit carries: this project's, or another's. */
@NullMarked
package dev.linelore.ancestry.internal.numbering;

import org.jspecify.annotations.NullMarked;
