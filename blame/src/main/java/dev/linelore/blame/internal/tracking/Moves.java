package dev.linelore.blame.internal.tracking;

import dev.linelore.blame.internal.git.io.SpareCore;
import dev.linelore.blame.internal.git.objects.content.LineKeys;
import dev.linelore.blame.internal.git.objects.content.Text;
import dev.linelore.blame.internal.git.objects.content.TreeFile;
import dev.linelore.blame.internal.tracking.match.Alignment;
import dev.linelore.blame.internal.tracking.match.BlockSearch;
import dev.linelore.blame.internal.tracking.match.BlockSearch.Block;
import dev.linelore.blame.internal.tracking.match.Counterparts;
import dev.linelore.blame.internal.tracking.match.KeyIndex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.jgit.errors.MissingObjectException;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a file's new lines were moved or copied from, where {@code git blame -M -C -C} looks:
 * in the file itself, then in the files that the commit changed, or in all files if this one is new
 * under its name. For one thread.
 */
final class Moves {
  static final String FILES_MISSING =
      "some files are missing from this clone, so lines copied from them are not followed";

  /** The letters and digits that a block needs to count, within a file and between files. */
  private static final int MOVE_WEIGHT = 20;

  private static final int COPY_WEIGHT = 40;

  /** A line that a file has this often is an idiom. */
  private static final int COMMON = 3;

  private static final int BYTES_PER_LINE = 48;

  private final Workbench bench;
  private final Subject subject;
  private final List<Parent> parents;
  private final List<Pairing> predecessors;
  private final BitSet open;
  private final BlockSearch<Version> within;
  private @Nullable BlockSearch<Version> between;

  Moves(Workbench bench, Subject subject, List<Parent> parents, List<Pairing> predecessors)
      throws IOException {
    this.bench = bench;
    this.subject = subject;
    this.parents = parents;
    this.predecessors = predecessors;
    open = new BitSet();
    open.set(0, subject.text().size());
    for (Pairing predecessor : predecessors) {
      open.and(predecessor.added());
    }
    within = new BlockSearch<>(subject.text(), open);
    for (Pairing predecessor : predecessors) {
      scanWithin(predecessor);
    }
  }

  /** Returns the block that brought a line, if any did. */
  @Nullable Block<Version> blockOf(int line) throws IOException {
    Block<Version> block = within.at(line);
    return block != null || !within.couldPlace(line, COPY_WEIGHT) ? block : between().at(line);
  }

  /**
   * A block whose source is gone has moved, and beats an equal copy. A single line that equals one
   * still in the file is no copy if it is common there, or if it took another line's place.
   */
  private void scanWithin(Pairing predecessor) throws IOException {
    Text text = subject.text();
    long[] keys = LineKeys.of(predecessor.text()).keys();
    var older = new KeyIndex(keys);
    BitSet removed = predecessor.removed();
    Counterparts counterparts = predecessor.counterparts();
    within.scan(
        predecessor.version(),
        keys,
        block -> {
          int source = block.seed() + block.shift();
          if (block.weight() < MOVE_WEIGHT) {
            return 0;
          }
          if (removed.get(source)) {
            return 2 * block.weight() + 1;
          }
          boolean chance =
              block.weight() == text.weight(block.seed())
                  && (older.occurrences(keys[source]) >= COMMON
                      || counterparts.of(block.seed()) != Alignment.NEW);
          return chance ? 0 : 2 * block.weight();
        });
  }

  private BlockSearch<Version> between() throws IOException {
    if (between == null) {
      between = bench.memory().copies.get(key());
    }
    if (between == null) {
      int setbacks = bench.inquiry().setbacks();
      var search = new BlockSearch<Version>(subject.text(), open);
      for (Parent parent : parents) {
        scan(search, parent);
      }
      if (bench.inquiry().setbacks() == setbacks) {
        bench.memory().copies.put(key(), search, (long) BYTES_PER_LINE * subject.text().size());
      }
      between = search;
    }
    return between;
  }

  private String key() {
    var key = new StringBuilder(subject.version());
    parents.forEach(parent -> key.append(parent.commit().name()));
    return key.toString();
  }

  private void scan(BlockSearch<Version> search, Parent parent) throws IOException {
    List<TreeFile> files = candidates(parent);
    bench.objects().prefetch(files);
    SpareCore ahead = bench.objects().readAhead(files);
    try (ahead) {
      scan(search, parent, files);
    }
  }

  private void scan(BlockSearch<Version> search, Parent parent, List<TreeFile> files)
      throws IOException {
    for (TreeFile file : files) {
      bench.inquiry().checkCancelled();
      try {
        search.scan(
            new Version(parent.commit(), file),
            bench.objects().lineKeys(file).keys(),
            block -> block.weight() < COPY_WEIGHT ? 0 : block.weight());
      } catch (MissingObjectException e) {
        bench.inquiry().degrade(FILES_MISSING);
      }
    }
  }

  private List<TreeFile> candidates(Parent parent) throws IOException {
    var files = new ArrayList<>(parent.donorsTo(subject.path()));
    files.removeIf(file -> file.link() || isPredecessor(parent, file));
    return files;
  }

  private boolean isPredecessor(Parent parent, TreeFile file) {
    for (Pairing predecessor : predecessors) {
      Version version = predecessor.version();
      if (version.commit().equals(parent.commit()) && version.path().equals(file.path())) {
        return true;
      }
    }
    return false;
  }
}
