/** The implementation of the Java API, which hands each question to the package that answers it. */
@NullMarked
package dev.linelore.internal.engine;

import org.jspecify.annotations.NullMarked;
