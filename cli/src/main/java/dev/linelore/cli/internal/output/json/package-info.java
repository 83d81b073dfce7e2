/** Reports as JSON, for the command line and the servers. */
@NullMarked
package dev.linelore.cli.internal.output.json;

import org.jspecify.annotations.NullMarked;
