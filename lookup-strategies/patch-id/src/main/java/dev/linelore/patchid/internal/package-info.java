/** The patch-id strategy: finds another copy of a change, and resolves that. */
@NullMarked
package dev.linelore.patchid.internal;

import org.jspecify.annotations.NullMarked;
