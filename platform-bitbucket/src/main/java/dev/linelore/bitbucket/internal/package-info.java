/** The adapter for Bitbucket Cloud and Bitbucket Data Center. */
@NullMarked
package dev.linelore.bitbucket.internal;

import org.jspecify.annotations.NullMarked;
