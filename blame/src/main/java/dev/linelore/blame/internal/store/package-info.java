/** Git's objects as git itself would show them, on JGit. */
@NullMarked
package dev.linelore.blame.internal.store;

import org.jspecify.annotations.NullMarked;
