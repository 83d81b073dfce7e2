/** What a commit says: its people, its message and its trailers. */
@NullMarked
package dev.linelore.blame.internal.git.history.commit;

import org.jspecify.annotations.NullMarked;
