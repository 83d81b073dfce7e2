/**
 * Why a pull request was made and accepted, and which of its review threads concern given lines.
 */
@NullMarked
package dev.linelore.internal.queries.reasons;

import org.jspecify.annotations.NullMarked;
