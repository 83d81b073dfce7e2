package dev.linelore.blame.internal.tracking;

import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.ObjectStore;
import dev.linelore.blame.internal.git.objects.content.ContentReader;
import dev.linelore.blame.internal.git.objects.content.FileText;
import dev.linelore.blame.internal.git.objects.content.TreeFile;
import dev.linelore.blame.internal.git.objects.content.TreePath;
import dev.linelore.blame.internal.git.objects.content.TreeReader;
import dev.linelore.blame.internal.git.worktree.OpenFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A commit that a newer state of the files is compared with. For one thread. */
final class ParentCommit {
  private final ContentReader objects;
  private final ObjectId commit;
  private final LossFinder finder;
  private final boolean older;
  private final @Nullable ObjectId otherTree;
  private @Nullable ObjectId tree;
  private @Nullable List<TreeReader.Loss> losses;

  private ParentCommit(
      ContentReader objects,
      ObjectId commit,
      boolean older,
      @Nullable ObjectId otherTree,
      LossFinder finder) {
    this.older = older;
    this.otherTree = otherTree;
    this.objects = objects;
    this.commit = commit;
    this.finder = finder;
  }

  static ParentCommit ofTree(ContentReader objects, ObjectId commit, ObjectId newerTree) {
    return new ParentCommit(
        objects, commit, true, newerTree, tree -> objects.trees().losses(tree, newerTree));
  }

  /** Returns a newer commit in the role of a parent, to follow lines forward. */
  static ParentCommit successor(ContentReader objects, ObjectId commit, ObjectId olderTree) {
    return new ParentCommit(
        objects, commit, false, olderTree, tree -> objects.trees().losses(tree, olderTree));
  }

  static List<ParentCommit> of(ContentReader objects, ObjectStore.Header child) {
    var parents = new ArrayList<ParentCommit>();
    for (ObjectId commit : child.parents()) {
      parents.add(ofTree(objects, commit, child.tree()));
    }
    return parents;
  }

  /** Of the rest of a work tree, only the staged deletions are known. They are HEAD's files. */
  static List<ParentCommit> of(ContentReader objects, OpenFile draft) {
    var parents = new ArrayList<ParentCommit>();
    for (ObjectId commit : draft.commits()) {
      List<TreeFile> deleted = parents.isEmpty() ? draft.deleted() : List.of();
      parents.add(
          new ParentCommit(
              objects,
              commit,
              true,
              null,
              tree -> deleted.stream().map(file -> new TreeReader.Loss(file, true)).toList()));
    }
    return parents;
  }

  ObjectId commit() {
    return commit;
  }

  ObjectId tree() throws IOException {
    if (tree == null) {
      tree = objects.treeOf(objects.header(commit));
    }
    return tree;
  }

  Optional<FileVersion> find(TreePath path) throws IOException {
    return objects.trees().find(tree(), path).map(file -> new FileVersion(commit, file));
  }

  /** Returns its files that the newer state has changed or deleted. */
  List<TreeReader.Loss> losses() throws IOException {
    if (losses == null) {
      losses = finder.find(tree());
    }
    return losses;
  }

  /** Returns what the newer state has in place of one of its {@link #losses}. */
  Optional<TreeFile> replacementOf(TreeReader.Loss loss) throws IOException {
    return loss.deleted() || otherTree == null
        ? Optional.empty()
        : objects.trees().find(otherTree, loss.file().path());
  }

  /** Returns whether the newer state has fewer lines with some key in one of its files. */
  boolean losesLine(TreePath path, long key) throws IOException {
    for (TreeReader.Loss loss : losses()) {
      if (loss.file().path().equals(path)) {
        Optional<TreeFile> replacement = replacementOf(loss);
        return replacement.isEmpty() || count(key, replacement.get()) < count(key, loss.file());
      }
    }
    return false;
  }

  private long count(long key, TreeFile file) throws IOException {
    return Arrays.stream(objects.lineKeys(file).keys()).filter(each -> each == key).count();
  }

  /** Returns what the newer state has at a path, as far as that is known. */
  Optional<FileText> newerText(TreePath path) throws IOException {
    Optional<TreeFile> file =
        otherTree == null ? Optional.empty() : objects.trees().find(otherTree, path);
    return file.isEmpty() ? Optional.empty() : Optional.of(objects.text(path, file.get().blob()));
  }

  /**
   * Returns the files to search for a file's new lines: all if it is new, else the changed ones.
   */
  List<TreeFile> copySourcesFor(TreePath path) throws IOException {
    if (older && find(path).isEmpty()) {
      return objects.trees().list(tree());
    }
    var files = new ArrayList<TreeFile>();
    losses().forEach(loss -> files.add(loss.file()));
    return files;
  }

  private interface LossFinder {
    List<TreeReader.Loss> find(ObjectId tree) throws IOException;
  }
}
