/** Help, the manual and shell completion, all made from the commands' syntax. */
@NullMarked
package dev.linelore.cli.internal.manual;

import org.jspecify.annotations.NullMarked;
