/** The walk over issues and pull requests that link to each other. */
@NullMarked
package dev.linelore.internal.queries.graph;

import org.jspecify.annotations.NullMarked;
