/** The MCP server: the commands as read-only tools, on the official SDK. */
@NullMarked
package dev.linelore.cli.internal.serve.mcp;

import org.jspecify.annotations.NullMarked;
