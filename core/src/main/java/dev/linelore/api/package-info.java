/**
 * The Java API. Start at {@link dev.linelore.api.LineLore}. Lines count from 1 and ranges include
 * both ends. Values are immutable. The interfaces that describe results are for reading, not for
 * implementing: later releases add methods to them.
 */
@NullMarked
package dev.linelore.api;

import org.jspecify.annotations.NullMarked;
