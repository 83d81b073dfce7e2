/** What every part that works on one question shares: its options, warnings and progress. */
@NullMarked
package dev.linelore.internal.inquiry;

import org.jspecify.annotations.NullMarked;
