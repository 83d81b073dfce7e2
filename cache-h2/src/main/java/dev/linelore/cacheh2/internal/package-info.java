/** The cache on H2's MVStore: one file for each repository, open only for the length of a call. */
@NullMarked
package dev.linelore.cacheh2.internal;

import org.jspecify.annotations.NullMarked;
