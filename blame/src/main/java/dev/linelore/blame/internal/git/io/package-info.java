/** File access that knows no format of git's. Another process may be changing the files. */
@NullMarked
package dev.linelore.blame.internal.git.io;

import org.jspecify.annotations.NullMarked;
