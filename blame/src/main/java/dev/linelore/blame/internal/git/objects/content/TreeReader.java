package dev.linelore.blame.internal.git.objects.content;

import dev.linelore.blame.internal.git.io.ObjectId;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds, lists and compares the files of trees. Submodules are not files. For one thread. */
public final class TreeReader {

  private final ContentReader objects;

  TreeReader(ContentReader objects) {
    this.objects = objects;
  }

  public Optional<TreeFile> find(ObjectId root, TreePath path) throws IOException {
    TreeCursor entry = seek(root, path);
    return entry != null && entry.isFile() ? Optional.of(entry.file(path)) : Optional.empty();
  }

  /** Returns the id of the file, folder or submodule at a path; null if there is none. */
  public @Nullable ObjectId idAt(ObjectId root, TreePath path) throws IOException {
    TreeCursor entry = seek(root, path);
    return entry == null ? null : entry.id();
  }

  private @Nullable TreeCursor seek(ObjectId root, TreePath path) throws IOException {
    ObjectId folder = root;
    for (int start = 0; ; ) {
      int end = path.endOfName(start);
      TreeCursor cursor = objects.tree(folder);
      if (!cursor.seek(path.bytes(), start, end)) {
        return null;
      }
      if (end == path.bytes().length) {
        return cursor;
      }
      if (!cursor.isFolder()) {
        return null;
      }
      folder = cursor.id();
      start = end + 1;
    }
  }

  /** Returns whether a path is that of a submodule, or leads into one. */
  public boolean entersSubmodule(ObjectId root, TreePath path) throws IOException {
    ObjectId folder = root;
    for (int start = 0; start < path.bytes().length; start = path.endOfName(start) + 1) {
      TreeCursor cursor = objects.tree(folder);
      if (!cursor.seek(path.bytes(), start, path.endOfName(start)) || cursor.isFile()) {
        return false;
      }
      if (cursor.isSubmodule()) {
        return true;
      }
      folder = cursor.id();
    }
    return false;
  }

  /** Returns all the files, in git's order. */
  public List<TreeFile> list(ObjectId root) throws IOException {
    var files = new ArrayList<TreeFile>();
    for (Loss loss : losses(root, null, null)) {
      files.add(loss.file());
    }
    return files;
  }

  /** Returns the files of one tree that another has changed or lacks, in git's order. */
  public List<Loss> losses(ObjectId from, ObjectId to) throws IOException {
    return losses(from, to, null);
  }

  /** As {@link #losses(ObjectId, ObjectId)}, but opens only folders that hold a wanted path. */
  public List<Loss> lossesAmong(ObjectId from, ObjectId to, NavigableSet<TreePath> wanted)
      throws IOException {
    return losses(from, to, wanted);
  }

  private List<Loss> losses(
      ObjectId from, @Nullable ObjectId to, @Nullable NavigableSet<TreePath> wanted)
      throws IOException {
    var losses = new ArrayList<Loss>();
    var open = new ArrayDeque<Folder>();
    open.push(open(TreePath.ROOT, from, to));
    while (!open.isEmpty()) {
      Folder folder = open.element();
      TreeCursor ours = folder.ours;
      TreeCursor theirs = folder.theirs;
      ours.skipCommon(theirs);
      if (ours.atEnd()) {
        open.pop();
        continue;
      }
      int order = ours.order(theirs);
      if (order <= 0) {
        TreePath path = ours.pathIn(folder.path);
        ObjectId other = order == 0 && ours.isFile() == theirs.isFile() ? theirs.id() : null;
        if (ours.isFolder() && (wanted == null || holdsAny(path, wanted))) {
          open.push(open(path, ours.id(), other));
        } else if (ours.isFile()
            && !ours.id().equals(other)
            && (wanted == null || wanted.contains(path))) {
          losses.add(new Loss(ours.file(path), other == null));
        }
        ours.next();
      }
      if (order >= 0) {
        theirs.next();
      }
    }
    return losses;
  }

  private Folder open(TreePath path, ObjectId ours, @Nullable ObjectId theirs) throws IOException {
    return new Folder(
        path, objects.tree(ours), theirs == null ? TreeCursor.empty() : objects.tree(theirs));
  }

  private static boolean holdsAny(TreePath folder, NavigableSet<TreePath> paths) {
    TreePath prefix = folder.asFolder();
    TreePath first = paths.ceiling(prefix);
    return first != null && first.startsWith(prefix);
  }

  /** A file that another tree has changed, or lacks altogether. */
  public record Loss(TreeFile file, boolean deleted) {}

  private record Folder(TreePath path, TreeCursor ours, TreeCursor theirs) {}
}
