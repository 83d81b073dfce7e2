package dev.linelore.blame.internal.git.objects;

import java.io.IOException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;

/** Looks up single paths in commits. */
public final class CommittedFiles {
  private CommittedFiles() {}

  /** Returns the id of what a commit has at a path; null if nothing, or if a tree is missing. */
  public static @Nullable ObjectId find(ObjectStore store, ObjectId commit, String path)
      throws IOException {
    if (path.replace("/", "").isEmpty()) {
      return null;
    }
    try (ObjectReader reader = store.newReader();
        TreeWalk walk = TreeWalk.forPath(reader, path, store.header(reader, commit).tree())) {
      return walk == null ? null : walk.getObjectId(0);
    } catch (MissingObjectException e) {
      return null;
    }
  }
}
