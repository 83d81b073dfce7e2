package dev.linelore.blame.internal.tracking;

import dev.linelore.api.CommitId;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.io.ObjectIds;
import dev.linelore.blame.internal.git.objects.content.TreeFile;
import dev.linelore.blame.internal.git.objects.content.TreePath;
import dev.linelore.blame.internal.git.worktree.OpenFile;

/** A file as a commit has it. */
record FileVersion(ObjectId commit, TreePath path, ObjectId blob) {
  FileVersion(ObjectId commit, TreeFile file) {
    this(commit, file.path(), file.blob());
  }

  /** Takes a file that is committed. */
  FileVersion(OpenFile file) {
    this(file.commits().get(0), file.treePath(), file.blob());
  }

  boolean isSameAs(FileVersion other) {
    return commit.equals(other.commit) && path.equals(other.path);
  }

  CommitId commitId() {
    return ObjectIds.commitId(commit);
  }
}
