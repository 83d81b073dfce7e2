package dev.linelore.blame.internal.tracking;

import dev.linelore.api.CommitId;
import dev.linelore.blame.internal.source.TreeFile;
import dev.linelore.blame.internal.source.TreePath;
import org.eclipse.jgit.lib.ObjectId;

/** A file as a commit has it. */
record Version(ObjectId commit, TreePath path, ObjectId blob) {
  Version(ObjectId commit, TreeFile file) {
    this(commit, file.path(), file.blob());
  }

  CommitId commitId() {
    return CommitId.of(commit.name());
  }
}
