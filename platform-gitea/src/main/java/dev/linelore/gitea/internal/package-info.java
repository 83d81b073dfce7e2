/** The adapter for Gitea and Forgejo. */
@NullMarked
package dev.linelore.gitea.internal;

import org.jspecify.annotations.NullMarked;
