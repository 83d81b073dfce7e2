/** Puts the git reader and the line tracker together as the backend that core calls. */
@NullMarked
package dev.linelore.blame.internal.repository;

import org.jspecify.annotations.NullMarked;
