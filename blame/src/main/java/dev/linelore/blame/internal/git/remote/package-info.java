/** Which remote a question is about, and where its URL leads. */
@NullMarked
package dev.linelore.blame.internal.git.remote;

import org.jspecify.annotations.NullMarked;
