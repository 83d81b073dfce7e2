/** The language server: hovers and a code action, on LSP4J. */
@NullMarked
package dev.linelore.cli.internal.serve.lsp;

import org.jspecify.annotations.NullMarked;
