/** Source text, its lexemes, and its syntax tree as tree-sitter parses it. */
@NullMarked
package dev.linelore.blame.internal.cosmetic.syntax;

import org.jspecify.annotations.NullMarked;
