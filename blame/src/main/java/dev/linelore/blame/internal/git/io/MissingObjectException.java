package dev.linelore.blame.internal.git.io;

import java.io.IOException;

/** The repository lacks an object, and it could not be fetched. */
public final class MissingObjectException extends IOException {
  private static final long serialVersionUID = 1;

  public MissingObjectException(ObjectId id) {
    super("the repository lacks object " + id);
  }
}
