/** An index of the commits that only pull request refs reach. */
@NullMarked
package dev.linelore.pullrefs.internal.index;

import org.jspecify.annotations.NullMarked;
