/**
 * The pull-refs strategy: matches commits against the refs that a forge keeps for pull requests.
 */
@NullMarked
package dev.linelore.pullrefs.internal;

import org.jspecify.annotations.NullMarked;
