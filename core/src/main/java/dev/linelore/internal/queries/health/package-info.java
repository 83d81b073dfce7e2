/** Says what works in a repository, and how to get more. */
@NullMarked
package dev.linelore.internal.queries.health;

import org.jspecify.annotations.NullMarked;
