/** Source text, its lexemes, and its syntax tree as tree-sitter parses it. */
@NullMarked
package dev.linelore.blame.internal.syntax.parsing;

import org.jspecify.annotations.NullMarked;
