/** Self-contained pages. Answers go in as JSON, which the pages' scripts show as text. */
@NullMarked
package dev.linelore.cli.internal.html;

import org.jspecify.annotations.NullMarked;
