/** Answers as Markdown, for a review comment, release notes or an editor. */
@NullMarked
package dev.linelore.cli.internal.output.markdown;

import org.jspecify.annotations.NullMarked;
