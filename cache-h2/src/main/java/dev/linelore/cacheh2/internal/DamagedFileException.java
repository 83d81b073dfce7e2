package dev.linelore.cacheh2.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;

/** A cache file cannot be trusted, and is best replaced. */
final class DamagedFileException extends IOException {
  private static final long serialVersionUID = 1;

  DamagedFileException(Path file, Throwable cause) {
    super("the cache file " + file + " is damaged", cause);
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}
