/** Says what works in a repository, and how to get more. */
@NullMarked
package dev.linelore.internal.health;

import org.jspecify.annotations.NullMarked;
