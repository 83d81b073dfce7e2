package dev.linelore.blame.internal.git.history.diff;

import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.content.TreeCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectLoader;
import org.jspecify.annotations.Nullable;

/** Lists the files that differ between two trees, reading only the folders that differ. */
final class TreeDiff {
  /** Git's own default limit. */
  private static final int DEEPEST_FOLDER = 2048;

  /** A few trees that list each other many times can describe billions of paths. */
  private static final int MOST_PATHS = 500_000;

  private final DiffReader objects;
  private final Predicate<String> expected;
  private final List<FileChange> changes = new ArrayList<>();
  private int paths;

  private TreeDiff(DiffReader objects, Predicate<String> expected) {
    this.objects = objects;
    this.expected = expected;
  }

  /**
   * Returns the changes in git's order; nothing if they are too many or too deep.
   *
   * @param expected asked about each raw path that differs, with a slash after a folder's; at the
   *     first that it refuses, the result is empty
   */
  static Optional<List<FileChange>> of(
      DiffReader objects, @Nullable ObjectId from, ObjectId to, Predicate<String> expected)
      throws IOException {
    var diff = new TreeDiff(objects, expected);
    return diff.compare("", from, to, 0) ? Optional.of(diff.changes) : Optional.empty();
  }

  private boolean compare(String folder, @Nullable ObjectId from, @Nullable ObjectId to, int depth)
      throws IOException {
    if (depth > DEEPEST_FOLDER) {
      return false;
    }
    TreeCursor before = open(from);
    TreeCursor after = open(to);
    for (before.skipCommon(after); !before.atEnd() || !after.atEnd(); before.skipCommon(after)) {
      int order = before.order(after);
      var change =
          new FileChange(
              order <= 0 ? take(before, folder) : null, order >= 0 ? take(after, folder) : null);
      if (++paths > MOST_PATHS || !add(change, depth)) {
        return false;
      }
    }
    return true;
  }

  private static FileEntry take(TreeCursor cursor, String folder) throws IOException {
    var entry = new FileEntry(folder + cursor.rawName(), cursor.mode(), cursor.id());
    cursor.next();
    return entry;
  }

  private boolean add(FileChange change, int depth) throws IOException {
    FileEntry before = change.before();
    FileEntry after = change.after();
    if (before != null
        && after != null
        && before.mode() == after.mode()
        && before.id().equals(after.id())) {
      return true;
    }
    String path = change.last().rawPath();
    if (change.last().type() == FileEntry.TREE) {
      return expected.test(path + '/')
          && compare(
              path + '/',
              before == null ? null : before.id(),
              after == null ? null : after.id(),
              depth + 1);
    }
    changes.add(change);
    return expected.test(path);
  }

  private TreeCursor open(@Nullable ObjectId tree) throws IOException {
    if (tree == null) {
      return TreeCursor.empty();
    }
    ObjectLoader object = objects.read(tree);
    if (object.getType() != Constants.OBJ_TREE || object.isLarge()) {
      throw new IOException("tree " + tree.name() + " is damaged");
    }
    return new TreeCursor(object.getCachedBytes(), tree.format());
  }
}
