/** Finding and opening repositories: where core's view of git is put together. */
@NullMarked
package dev.linelore.blame.internal.repository;

import org.jspecify.annotations.NullMarked;
