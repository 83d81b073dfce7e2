/** A repository's commits, branches and revisions, as strategies see them. */
@NullMarked
package dev.linelore.blame.internal.git.history;

import org.jspecify.annotations.NullMarked;
