/** The adapter for Azure DevOps. */
@NullMarked
package dev.linelore.azure.internal;

import org.jspecify.annotations.NullMarked;
