package dev.linelore.blame.internal.git.history.diff;

import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.blame.internal.git.io.Lazy;
import dev.linelore.blame.internal.git.io.MissingObjectException;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.spi.History;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The difference between two trees. Thread-safe. */
final class TreeChange implements History.Change {
  private final DiffReader objects;
  private final @Nullable ObjectId from;
  private final ObjectId to;
  private final Lazy<Optional<List<FileChange>>> files = new Lazy<>(() -> compare(path -> true));
  private final Lazy<Optional<History.Patch>> patch = new Lazy<>(this::summarise);

  TreeChange(DiffReader objects, @Nullable ObjectId from, ObjectId to) {
    this.objects = objects;
    this.from = from;
    this.to = to;
  }

  @Override
  public Optional<List<String>> paths() {
    return files.get().map(TreeChange::sortedPaths);
  }

  @Override
  public boolean touchesExactly(List<String> sortedPaths) {
    Optional<List<FileChange>> found =
        compare(path -> leadsTo(FileEntry.decode(path), sortedPaths));
    return found.isPresent() && found.get().size() == sortedPaths.size();
  }

  @Override
  public Optional<History.Patch> patch() {
    return patch.get();
  }

  /** Returns whether a file is one of the paths, or a folder holds one. */
  private static boolean leadsTo(String path, List<String> sortedPaths) {
    int found = Collections.binarySearch(sortedPaths, path);
    return found >= 0
        || (path.endsWith("/")
            && ~found < sortedPaths.size()
            && sortedPaths.get(~found).startsWith(path));
  }

  private static List<String> sortedPaths(List<FileChange> changes) {
    var paths = new String[changes.size()];
    for (int i = 0; i < paths.length; i++) {
      paths[i] = FileEntry.decode(changes.get(i).last().rawPath());
    }
    Arrays.sort(paths);
    return List.of(paths);
  }

  private Optional<List<FileChange>> compare(Predicate<String> expected) {
    try {
      return TreeDiff.of(objects, from, to, expected);
    } catch (MissingObjectException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw GitFiles.unreadable(e);
    }
  }

  private Optional<History.Patch> summarise() {
    Optional<List<FileChange>> changes = files.get();
    try {
      return changes.isEmpty()
          ? Optional.empty()
          : Optional.of(PatchWriter.summarise(changes.get(), objects));
    } catch (MissingObjectException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw GitFiles.unreadable(e);
    }
  }
}
