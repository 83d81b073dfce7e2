package dev.linelore.blame.internal.tracking;

import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.content.ContentReader;
import dev.linelore.blame.internal.git.objects.content.FileText;
import dev.linelore.blame.internal.git.objects.content.TreeFile;
import dev.linelore.blame.internal.git.objects.content.TreePath;
import dev.linelore.blame.internal.git.objects.content.TreeReader;
import dev.linelore.blame.internal.git.worktree.OpenFile;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.backend.Pathspec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the lines of one commit that another has neither kept, moved nor reformatted. Each file is
 * a {@link FileChangeView} with time reversed: the newer commit plays the parent. For one thread.
 */
final class DeletedLines {
  private final TrackingContext context;
  private final ObjectId older;
  private final ObjectId newer;
  private final Map<TreePath, FileChangeView> arrivals = new HashMap<>();

  /** Opens a file of the older side; nothing if it has no lines. */
  interface Opener {
    Optional<OpenFile> open(TreeFile file) throws IOException;
  }

  DeletedLines(TrackingContext context, ObjectId older, ObjectId newer) {
    this.context = context;
    this.older = older;
    this.newer = newer;
  }

  List<LineTracker.Selection> in(Pathspec pathspec, Opener opener) throws IOException {
    ContentReader objects = context.objects();
    ObjectId olderTree = objects.treeOf(objects.header(older));
    ObjectId newerTree = objects.treeOf(objects.header(newer));
    var successor = ParentCommit.successor(objects, newer, olderTree);
    var predecessor = ParentCommit.ofTree(objects, older, newerTree);
    List<TreeFile> files =
        predecessor.losses().stream()
            .map(TreeReader.Loss::file)
            .filter(file -> !file.link() && pathspec.matches(file.path().toString()))
            .toList();
    objects.prefetch(files);
    var runs = new ArrayList<LineTracker.Selection>();
    for (int i = 0; i < files.size(); i++) {
      context.query().progress("comparing files", i, files.size());
      Optional<OpenFile> file = opener.open(files.get(i));
      if (file.isPresent()) {
        var change =
            new FileChangeView(
                context,
                new NewVersion(context, new FileVersion(older, files.get(i))),
                List.of(successor));
        addRuns(file.get(), deleted(change, predecessor), runs);
      }
    }
    return runs;
  }

  private BitSet deleted(FileChangeView change, ParentCommit predecessor) throws IOException {
    var deleted = new BitSet();
    for (int line = 0; line < change.newVersion().text().size(); line++) {
      PreviousLine place = change.sourceOf(line);
      deleted.set(line, place == null || (place.isMove() && wasAlreadyThere(place, predecessor)));
    }
    return deleted;
  }

  /** Deleting one of two copies moves nothing. */
  private boolean wasAlreadyThere(PreviousLine place, ParentCommit predecessor) throws IOException {
    FileChangeView arrival = arrivals.get(place.version().path());
    if (arrival == null) {
      arrival =
          new FileChangeView(
              context, new NewVersion(context, place.version()), List.of(predecessor));
      arrivals.put(place.version().path(), arrival);
    }
    return !arrival.keptFrom(place.lines().get(0)).isEmpty();
  }

  /** Blank lines at a run's ends, and a run of brackets alone, undo nobody's work. */
  private static void addRuns(OpenFile file, BitSet deleted, List<LineTracker.Selection> runs) {
    FileText text = file.text();
    for (int start = deleted.nextSetBit(0);
        start >= 0;
        start = deleted.nextSetBit(deleted.nextClearBit(start))) {
      int first = start;
      int end = deleted.nextClearBit(start);
      if (text.hasWords(first, end)) {
        while (text.indent(first) < 0) {
          first++;
        }
        while (text.indent(end - 1) < 0) {
          end--;
        }
        runs.add(new LineTracker.Selection(file, first + 1, end));
      }
    }
  }
}
