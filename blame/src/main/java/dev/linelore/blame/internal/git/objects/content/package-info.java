/** Files as commits hold them: their trees, their paths and their text. */
@NullMarked
package dev.linelore.blame.internal.git.objects.content;

import org.jspecify.annotations.NullMarked;
