/** The class archive that lets the JVM start quickly, and the job that makes it. */
@NullMarked
package dev.linelore.cli.internal.startup;

import org.jspecify.annotations.NullMarked;
