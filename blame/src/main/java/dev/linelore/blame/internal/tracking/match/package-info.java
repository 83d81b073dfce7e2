/**
 * Pairs the lines of two texts: by diff, by block and by resemblance. It knows nothing of commits.
 */
@NullMarked
package dev.linelore.blame.internal.tracking.match;

import org.jspecify.annotations.NullMarked;
