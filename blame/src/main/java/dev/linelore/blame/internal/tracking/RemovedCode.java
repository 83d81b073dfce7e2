package dev.linelore.blame.internal.tracking;

import dev.linelore.blame.internal.git.io.MissingObjectException;
import dev.linelore.blame.internal.git.objects.content.ContentReader;
import dev.linelore.blame.internal.git.objects.content.FileText;
import dev.linelore.blame.internal.git.objects.content.TreeFile;
import dev.linelore.blame.internal.git.objects.content.TreeReader;
import dev.linelore.blame.internal.syntax.excerpt.Hunk;
import dev.linelore.blame.internal.tracking.match.LineAlignment;
import dev.linelore.blame.internal.tracking.match.WordIndex;
import dev.linelore.blame.internal.tracking.match.WordIndex.Stretch;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The code that one commit took out of a file, and out of the others of its kind. For one thread.
 */
final class RemovedCode {
  /** A file that lost fewer bytes than this is not opened, since most commits only add. */
  private static final int LEAST_SHRINKING = 40;

  private static final double MOSTLY = 0.8;

  private final TrackingContext context;
  private final NewVersion newVersion;
  private final ParentCommit parent;
  private final List<FileComparison> predecessors;
  private @Nullable WordIndex<FileVersion> within;
  private @Nullable WordIndex<FileVersion> elsewhere;

  RemovedCode(
      TrackingContext context,
      NewVersion newVersion,
      ParentCommit parent,
      List<FileComparison> predecessors) {
    this.context = context;
    this.newVersion = newVersion;
    this.parent = parent;
    this.predecessors = predecessors;
  }

  /** Returns the removed lines that are much like some newer ones. */
  Optional<Stretch<FileVersion>> like(int start, int end) throws IOException {
    Optional<Stretch<FileVersion>> found = within().like(newVersion.text(), start, end);
    return found.isPresent() ? found : elsewhere().like(newVersion.text(), start, end);
  }

  private WordIndex<FileVersion> within() throws IOException {
    if (within == null) {
      within = new WordIndex<>();
      for (FileComparison predecessor : predecessors) {
        add(
            within,
            predecessor.version(),
            predecessor.text(),
            newVersion.text(),
            predecessor.hunks());
      }
    }
    return within;
  }

  private WordIndex<FileVersion> elsewhere() throws IOException {
    if (elsewhere == null) {
      elsewhere = new WordIndex<>();
      String name = newVersion.path().fileName();
      String extension = name.substring(Math.max(0, name.lastIndexOf('.')));
      for (TreeReader.Loss loss : parent.losses()) {
        TreeFile file = loss.file();
        if (file.path().toString().endsWith(extension)
            && !file.link()
            && predecessors.stream().noneMatch(own -> own.version().path().equals(file.path()))) {
          addIfShrunk(elsewhere, loss);
        }
      }
    }
    return elsewhere;
  }

  private void addIfShrunk(WordIndex<FileVersion> index, TreeReader.Loss loss) throws IOException {
    context.query().checkCancelled();
    ContentReader objects = context.objects();
    try {
      Optional<TreeFile> replacement = parent.replacementOf(loss);
      long left = replacement.isEmpty() ? 0 : objects.size(replacement.get().blob());
      if (objects.size(loss.file().blob()) - left < LEAST_SHRINKING
          || objects.lineKeys(loss.file()).length() == 0) {
        return;
      }
      var version = new FileVersion(parent.commit(), loss.file());
      FileText text = context.text(version);
      if (replacement.isEmpty()) {
        index.add(new Stretch<>(version, text, 0, text.size()));
      } else {
        FileText newer = objects.text(version.path(), replacement.get().blob());
        add(
            index,
            version,
            text,
            newer,
            LineAlignment.ofEnds(text, newer).completed(text, newer).hunks());
      }
    } catch (MissingObjectException e) {
      context.query().degrade(MoveDetector.missing(loss.file().path()));
    }
  }

  /**
   * A diff keeps blank lines and brackets by chance, so hunks that only those part are one. Code
   * that was rewritten where it stood has gone nowhere.
   */
  private static void add(
      WordIndex<FileVersion> index,
      FileVersion version,
      FileText text,
      FileText newer,
      List<Hunk> hunks) {
    for (int first = 0, last = 0; first < hunks.size(); first = ++last) {
      while (last + 1 < hunks.size()
          && !text.hasWords(hunks.get(last).oldEnd(), hunks.get(last + 1).oldStart())) {
        last++;
      }
      var removed =
          new Stretch<>(version, text, hunks.get(first).oldStart(), hunks.get(last).oldEnd());
      if (WordIndex.shareOf(
              removed,
              new Stretch<>(version, newer, hunks.get(first).newStart(), hunks.get(last).newEnd()))
          < MOSTLY) {
        index.add(removed);
      }
    }
  }
}
