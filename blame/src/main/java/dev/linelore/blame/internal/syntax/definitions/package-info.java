/**
 * Finds the named definitions of a source file. {@code DefinitionRules} has a row for each grammar.
 */
@NullMarked
package dev.linelore.blame.internal.syntax.definitions;

import org.jspecify.annotations.NullMarked;
