/** The lookup chain: from commits to their pull requests, by the cache and then each strategy. */
@NullMarked
package dev.linelore.internal.lookup;

import org.jspecify.annotations.NullMarked;
