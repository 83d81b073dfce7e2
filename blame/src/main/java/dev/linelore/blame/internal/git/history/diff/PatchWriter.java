package dev.linelore.blame.internal.git.history.diff;

import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.spi.History;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.RawText;
import org.jspecify.annotations.Nullable;

/**
 * Hashes the patch that {@code git diff -M --full-index} prints as {@code git patch-id --stable}
 * reads it: without line numbers or whitespace, and each file a part of its own.
 *
 * <p>Two of git's habits are kept. A file with no hunks shares its part with the next one, and the
 * first line after a binary file is dropped.
 */
final class PatchWriter {
  private static final int CONTEXT = 3;

  /** What a binary file's new contents prove: as much as the digits of their id. */
  private static final int BINARY_WEIGHT = 40;

  private final DiffReader objects;
  private final PatchDigest whole;
  private final PatchDigest edits;
  private long weight;
  private boolean afterHunks;
  private boolean afterBinary;

  private PatchWriter(DiffReader objects) {
    this.objects = objects;
    whole = new PatchDigest(objects.format());
    edits = new PatchDigest(objects.format());
  }

  static History.Patch summarise(List<FileChange> changes, DiffReader objects) throws IOException {
    objects.prefetch(blobs(changes));
    var writer = new PatchWriter(objects);
    var renames = new RenameDetector(changes, objects);
    for (FileChange change : changes) {
      writer.write(change, renames);
    }
    return new Summary(
        writer.whole.finish(),
        writer.edits.finish(),
        (int) Math.min(writer.weight, Integer.MAX_VALUE));
  }

  private static List<ObjectId> blobs(List<FileChange> changes) {
    return changes.stream()
        .flatMap(change -> Stream.of(change.first(), change.last()))
        .filter(file -> file.type() != FileEntry.SUBMODULE)
        .map(FileEntry::id)
        .toList();
  }

  private void write(FileChange change, RenameDetector renames) throws IOException {
    RenameDetector.Rename rename = renames.to(change.last());
    if (rename != null) {
      writeFile(new FileChange(rename.from(), rename.to()), rename);
    } else if (change.first().type() != change.last().type()) {
      writeFile(new FileChange(change.before(), null), null);
      writeFile(new FileChange(null, change.after()), null);
    } else if (!renames.isSource(change.first())) {
      writeFile(change, null);
    }
  }

  private void writeFile(FileChange change, RenameDetector.@Nullable Rename rename)
      throws IOException {
    if (afterHunks) {
      whole.endPart();
    }
    whole.add(afterBinary ? "" : PatchHeaders.opening(change));
    whole.add(PatchHeaders.modes(change));
    whole.add(rename == null ? "" : PatchHeaders.rename(rename));
    afterHunks = false;
    afterBinary = false;
    edits.add(PatchHeaders.opening(change) + PatchHeaders.modes(change));
    String before = id(change.before());
    String after = id(change.after());
    if (!before.equals(after)) {
      writeContents(change, before + after);
    }
    edits.endPart();
  }

  private void writeContents(FileChange change, String ids) throws IOException {
    PatchSide before = PatchSide.of(change.before(), objects);
    PatchSide after = PatchSide.of(change.after(), objects);
    if (before.isBinary() || after.isBinary()) {
      whole.add(ids);
      whole.endPart();
      edits.add(ids);
      weight += BINARY_WEIGHT;
      afterBinary = true;
      return;
    }
    RawText oldLines = before.lines();
    RawText newLines = after.lines();
    List<Edit> found = LineDiff.edits(oldLines, newLines);
    if (!found.isEmpty()) {
      whole.add(PatchHeaders.sides(change));
      writeHunks(found, oldLines, newLines);
      afterHunks = true;
    }
  }

  private void writeHunks(List<Edit> found, RawText before, RawText after) {
    int written = 0;
    for (int i = 0; i < found.size(); i++) {
      Edit edit = found.get(i);
      writeContext(before, Math.max(written, edit.getBeginA() - CONTEXT), edit.getBeginA());
      writeEdited('-', before, edit.getBeginA(), edit.getEndA());
      writeEdited('+', after, edit.getBeginB(), edit.getEndB());
      int next = i + 1 < found.size() ? found.get(i + 1).getBeginA() : before.size();
      written = Math.min(next, edit.getEndA() + CONTEXT);
      writeContext(before, edit.getEndA(), written);
    }
  }

  private void writeContext(RawText text, int from, int to) {
    for (int i = from; i < to; i++) {
      whole.add(' ', text.getRawString(i));
    }
  }

  private void writeEdited(char mark, RawText text, int from, int to) {
    for (int i = from; i < to; i++) {
      ByteBuffer line = text.getRawString(i);
      whole.add(mark, line);
      edits.add(mark, line);
      for (int at = line.position(); at < line.limit(); at++) {
        // Outside ASCII, each character counts once: by the byte that starts it in UTF-8.
        int c = line.get(at) & 0xFF;
        weight += c >= 0xC0 || (c < 0x80 && Character.isLetterOrDigit(c)) ? 1 : 0;
      }
    }
  }

  private String id(@Nullable FileEntry file) {
    return file == null ? "0".repeat(objects.format().digits()) : file.id().name();
  }

  private record Summary(String id, String editId, int weight) implements History.Patch {}
}
