package dev.linelore.blame.internal.git.objects.content;

import dev.linelore.blame.internal.git.io.MissingObjectException;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.ObjectStore;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Looks up single paths in commits. */
public final class CommittedFiles {
  private CommittedFiles() {}

  /** Returns the id of what a commit has at a path; null if nothing, or if a tree is missing. */
  public static @Nullable ObjectId find(ObjectStore store, ObjectId commit, String path)
      throws IOException {

    try {
      return new ContentReader(store, new ContentCache())
          .trees()
          .idAt(store.header(commit).tree(), TreePath.of(path));
    } catch (MissingObjectException e) {
      return null;
    }
  }
}
