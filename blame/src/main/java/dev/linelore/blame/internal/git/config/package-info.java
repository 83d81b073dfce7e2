/** Git's configuration, from every place that git reads it. */
@NullMarked
package dev.linelore.blame.internal.git.config;

import org.jspecify.annotations.NullMarked;
