/** One package for each question that the Java API answers. */
@NullMarked
package dev.linelore.internal.queries;

import org.jspecify.annotations.NullMarked;
