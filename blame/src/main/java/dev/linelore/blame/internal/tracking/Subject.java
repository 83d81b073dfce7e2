package dev.linelore.blame.internal.tracking;

import dev.linelore.blame.internal.git.objects.content.Text;
import dev.linelore.blame.internal.git.objects.content.TreePath;
import dev.linelore.blame.internal.git.worktree.OpenFile;
import java.io.IOException;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;

/** The version of a file whose lines are to be explained. It is read when first needed. */
final class Subject {
  private final Workbench bench;
  private final TreePath path;
  private final ObjectId blob;
  private final String version;
  private @Nullable Text text;

  Subject(Workbench bench, Version version) {
    this.bench = bench;
    this.path = version.path();
    this.blob = version.blob();
    this.version = version.commit().name() + path;
  }

  Subject(Workbench bench, OpenFile file) {
    this.bench = bench;
    this.path = file.treePath();
    this.blob = file.blob();
    this.version = file.version();
    this.text = file.text();
  }

  TreePath path() {
    return path;
  }

  ObjectId blob() {
    return blob;
  }

  /** Returns a text that no other version of any file has. */
  String version() {
    return version;
  }

  Text text() throws IOException {
    if (text == null) {
      text = bench.objects().text(path, blob);
    }
    return text;
  }
}
