package dev.linelore.blame.internal.tracking;

import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.content.FileText;
import dev.linelore.blame.internal.git.objects.content.TreePath;
import dev.linelore.blame.internal.git.worktree.OpenFile;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The version of a file whose lines are to be explained. It is read when first needed. */
final class NewVersion {
  private final TrackingContext context;
  private final TreePath path;
  private final ObjectId blob;
  private final String version;
  private @Nullable FileText text;

  NewVersion(TrackingContext context, FileVersion version) {
    this.context = context;
    this.path = version.path();
    this.blob = version.blob();
    this.version = version.commit().name() + path;
  }

  NewVersion(TrackingContext context, OpenFile file) {
    this.context = context;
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

  FileText text() throws IOException {
    if (text == null) {
      text = context.objects().text(path, blob);
    }
    return text;
  }
}
