package dev.linelore.internal.backend;

import java.util.List;

/**
 * A named function, type or the like in a source file. Lines count from 1.
 *
 * @param name the names of the definitions around it, outermost first, and then its own
 * @param first the line of its first decorator or annotation, if it has any
 */
public record Definition(List<String> name, int first, int last) {
  /** Returns the name with dots between its parts. */
  public String qualifiedName() {
    return String.join(".", name);
  }
}
