/**
 * Follows lines through history. {@code HistoryWalk} carries them to the commits that touched their
 * file, and {@code FileChangeView} says what such a commit did to each.
 */
@NullMarked
package dev.linelore.blame.internal.tracking;

import org.jspecify.annotations.NullMarked;
