/** The language server: hovers, inlay hints and code actions, on LSP4J. */
@NullMarked
package dev.linelore.cli.internal.serve.lsp;

import org.jspecify.annotations.NullMarked;
