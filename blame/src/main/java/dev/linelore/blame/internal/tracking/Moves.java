package dev.linelore.blame.internal.tracking;

import dev.linelore.blame.internal.source.Fingerprint;
import dev.linelore.blame.internal.source.TreeFile;
import dev.linelore.blame.internal.tracking.match.BlockSearch;
import dev.linelore.blame.internal.tracking.match.BlockSearch.Block;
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
      within.scan(
          predecessor.version(),
          Fingerprint.of(predecessor.text()).keys(),
          block -> block.weight() >= MOVE_WEIGHT);
    }
  }

  /** Returns the block that brought a line, if any did. */
  @Nullable Block<Version> blockOf(int line) throws IOException {
    Block<Version> block = within.at(line);
    return block != null || !within.couldPlace(line, COPY_WEIGHT) ? block : between().at(line);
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
    for (TreeFile file : files) {
      bench.inquiry().checkCancelled();
      try {
        search.scan(
            new Version(parent.commit(), file),
            bench.objects().fingerprint(file).keys(),
            block -> block.weight() >= COPY_WEIGHT);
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
