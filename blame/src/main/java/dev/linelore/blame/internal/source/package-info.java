/** Files as commits and work trees hold them: their paths, their text, and lists of them. */
@NullMarked
package dev.linelore.blame.internal.source;

import org.jspecify.annotations.NullMarked;
