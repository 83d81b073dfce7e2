package dev.linelore.blame.internal.tracking;

import dev.linelore.blame.internal.git.io.BackgroundReader;
import dev.linelore.blame.internal.git.io.MissingObjectException;
import dev.linelore.blame.internal.git.objects.content.FileText;
import dev.linelore.blame.internal.git.objects.content.TreeFile;
import dev.linelore.blame.internal.git.objects.content.TreePath;
import dev.linelore.blame.internal.tracking.match.BlockSearch;
import dev.linelore.blame.internal.tracking.match.BlockSearch.Block;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a file's new lines were moved or copied from, where {@code git blame -M -C -C} looks:
 * in the file itself, then in the files that the commit changed, or in all files if this one is new
 * under its name. For one thread.
 */
final class MoveDetector {

  /** The letters and digits that a block needs to count, within a file and between files. */
  private static final int MOVE_WEIGHT = 20;

  static final int COPY_WEIGHT = 40;

  private static final int BYTES_PER_LINE = 48;

  private final TrackingContext context;
  private final NewVersion newVersion;
  private final List<ParentCommit> parents;
  private final List<FileComparison> predecessors;
  private final BitSet open;
  private final BlockSearch<FileVersion> within;
  private @Nullable BlockSearch<FileVersion> between;

  MoveDetector(
      TrackingContext context,
      NewVersion newVersion,
      List<ParentCommit> parents,
      List<FileComparison> predecessors)
      throws IOException {
    this.context = context;
    this.newVersion = newVersion;
    this.parents = parents;
    this.predecessors = predecessors;
    open = new BitSet();
    open.set(0, newVersion.text().size());
    for (FileComparison predecessor : predecessors) {
      open.and(predecessor.added());
    }
    within = new BlockSearch<>(newVersion.text(), open);
    for (FileComparison predecessor : predecessors) {
      scanWithin(predecessor);
    }
  }

  static String missing(TreePath path) {
    return "this clone lacks a version of "
        + path
        + ", so lines that came from it are not followed";
  }

  /**
   * Returns the block that brought a line, if any did. One line alone may have moved, but it is no
   * copy of a line that stays: people write the same statement again.
   */
  @Nullable Block<FileVersion> blockOf(int line) throws IOException {
    Block<FileVersion> block = within.at(line);
    if (block != null || !within.couldPlace(line, COPY_WEIGHT)) {
      return block;
    }
    block = between().at(line);
    return block != null && isOneLine(block, newVersion.text()) && !leftItsFile(block)
        ? null
        : block;
  }

  private static boolean isOneLine(Block<FileVersion> block, FileText text) {
    return block.weight() == text.weight(block.seed());
  }

  private boolean leftItsFile(Block<FileVersion> block) throws IOException {
    FileVersion source = block.source();
    long key = newVersion.text().keys()[block.seed()];
    try {
      for (ParentCommit parent : parents) {
        if (parent.commit().equals(source.commit()) && parent.losesLine(source.path(), key)) {
          return true;
        }
      }
    } catch (MissingObjectException e) {
      context.query().degrade(missing(source.path()));
    }
    return false;
  }

  /** A block whose source is gone has moved, and beats an equal copy. */
  private void scanWithin(FileComparison predecessor) throws IOException {
    FileText text = newVersion.text();
    BitSet removed = predecessor.removed();
    within.scan(
        predecessor.version(),
        predecessor.text().keys(),
        block -> {
          if (block.weight() < MOVE_WEIGHT) {
            return 0;
          }
          if (removed.get(block.seed() + block.shift())) {
            return 2 * block.weight() + 1;
          }
          return isOneLine(block, text) ? 0 : 2 * block.weight();
        });
  }

  private BlockSearch<FileVersion> between() throws IOException {
    if (between == null) {
      between = context.memory().copies.get(key());
    }
    if (between == null) {
      int degradations = context.query().degradations();
      var search = new BlockSearch<FileVersion>(newVersion.text(), open);
      for (ParentCommit parent : parents) {
        scan(search, parent);
      }
      if (context.query().degradations() == degradations) {
        context
            .memory()
            .copies
            .put(key(), search, (long) BYTES_PER_LINE * newVersion.text().size());
      }
      between = search;
    }
    return between;
  }

  private String key() {
    var key = new StringBuilder(newVersion.version());
    parents.forEach(parent -> key.append(parent.commit().name()));
    return key.toString();
  }

  private void scan(BlockSearch<FileVersion> search, ParentCommit parent) throws IOException {
    List<TreeFile> files = candidates(parent);
    context.objects().prefetch(files);
    BackgroundReader ahead = context.objects().readAhead(files);
    try (ahead) {
      scan(search, parent, files);
    }
  }

  private void scan(BlockSearch<FileVersion> search, ParentCommit parent, List<TreeFile> files)
      throws IOException {
    for (TreeFile file : files) {
      context.query().checkCancelled();
      try {
        search.scan(
            new FileVersion(parent.commit(), file),
            context.objects().lineKeys(file).keys(),
            block -> block.weight() < COPY_WEIGHT ? 0 : block.weight());
      } catch (MissingObjectException e) {
        context.query().degrade(missing(file.path()));
      }
    }
  }

  private List<TreeFile> candidates(ParentCommit parent) throws IOException {
    var files = new ArrayList<>(parent.copySourcesFor(newVersion.path()));
    files.removeIf(file -> file.link() || isPredecessor(parent, file));
    return files;
  }

  private boolean isPredecessor(ParentCommit parent, TreeFile file) {
    for (FileComparison predecessor : predecessors) {
      FileVersion version = predecessor.version();
      if (version.commit().equals(parent.commit()) && version.path().equals(file.path())) {
        return true;
      }
    }
    return false;
  }
}
