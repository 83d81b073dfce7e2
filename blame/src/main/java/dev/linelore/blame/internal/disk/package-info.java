/** Reading the files of a git directory, which another process may be changing. */
@NullMarked
package dev.linelore.blame.internal.disk;

import org.jspecify.annotations.NullMarked;
