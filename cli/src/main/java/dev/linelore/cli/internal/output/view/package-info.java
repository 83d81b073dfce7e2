/** Reports as text for people, and as diagrams. */
@NullMarked
package dev.linelore.cli.internal.output.view;

import org.jspecify.annotations.NullMarked;
