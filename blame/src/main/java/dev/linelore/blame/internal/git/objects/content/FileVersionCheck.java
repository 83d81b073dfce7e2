package dev.linelore.blame.internal.git.objects.content;

import dev.linelore.blame.internal.git.io.ObjectId;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells whether tree after tree holds one version of a file. It remembers the folders that did, and
 * so reads a tree only as deep as it differs from the one before. For one thread.
 */
public final class FileVersionCheck {
  private final TreePath path;
  private final ObjectId blob;
  private List<ObjectId> folders = List.of();

  public FileVersionCheck(TreePath path, ObjectId blob) {
    this.path = path;
    this.blob = blob;
  }

  public boolean isIn(ObjectId root, ContentReader objects) throws IOException {
    var visited = new ArrayList<ObjectId>();
    ObjectId id = root;
    for (int start = 0; start < path.bytes().length; ) {
      int depth = visited.size();
      if (depth < folders.size() && folders.get(depth).equals(id)) {
        visited.addAll(folders.subList(depth, folders.size()));
        id = blob;
        break;
      }
      visited.add(id);
      int end = path.endOfName(start);
      TreeCursor cursor = objects.tree(id);
      if (!cursor.seek(path.bytes(), start, end)
          || cursor.isFolder() != end < path.bytes().length) {
        return false;
      }
      id = cursor.id();
      start = end + 1;
    }
    if (!id.equals(blob)) {
      return false;
    }
    folders = visited;
    return true;
  }
}
