/** Opens and closes all that one question needs in one repository. */
@NullMarked
package dev.linelore.internal.session;

import org.jspecify.annotations.NullMarked;
