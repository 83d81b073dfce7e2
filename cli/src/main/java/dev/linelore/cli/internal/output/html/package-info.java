/** Self-contained pages. Answers go in as JSON, which the pages' scripts show as text. */
@NullMarked
package dev.linelore.cli.internal.output.html;

import org.jspecify.annotations.NullMarked;
