/** Reading text as people and their tools save it. Shared by every module. */
@NullMarked
package dev.linelore.internal.backend.text;

import org.jspecify.annotations.NullMarked;
