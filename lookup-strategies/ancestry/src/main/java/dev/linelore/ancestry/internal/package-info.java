/** The ancestry strategy: which merge introduced a commit, and what the messages say. */
@NullMarked
package dev.linelore.ancestry.internal;

import org.jspecify.annotations.NullMarked;
