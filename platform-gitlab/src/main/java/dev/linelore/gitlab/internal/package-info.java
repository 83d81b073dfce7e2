/** The adapter for GitLab. */
@NullMarked
package dev.linelore.gitlab.internal;

import org.jspecify.annotations.NullMarked;
