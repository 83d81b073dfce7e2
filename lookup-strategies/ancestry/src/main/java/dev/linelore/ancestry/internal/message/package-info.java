/** Reads pull request numbers from commit messages. */
@NullMarked
package dev.linelore.ancestry.internal.message;

import org.jspecify.annotations.NullMarked;
