package dev.linelore.blame.internal.git.worktree;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.ObjectStore;
import dev.linelore.blame.internal.git.objects.content.ContentReader;
import dev.linelore.blame.internal.git.objects.content.TreePath;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Works out what someone who named an absent file may have meant. */
public final class MissingFileHints {
  private static final int COMMITS_SEARCHED = 5000;
  private static final int MOST_TYPOS = 3;

  private final ContentReader objects;
  private final String path;
  private final Optional<ObjectId> commit;

  public MissingFileHints(ContentReader objects, String path, Optional<ObjectId> commit) {
    this.objects = objects;
    this.path = path;
    this.commit = commit;
  }

  LineLoreException explain(Optional<CommitId> revision, boolean folder) throws IOException {
    if (commit.isPresent()
        && objects
            .trees()
            .entersSubmodule(objects.header(commit.get()).tree(), TreePath.of(path))) {
      return new LineLoreException(
          ErrorCode.FILE_NOT_FOUND,
          path + " belongs to a submodule that is not checked out",
          "run `git submodule update --init`");
    }
    if (folder) {
      return new LineLoreException(
          ErrorCode.FILE_NOT_FOUND,
          (path.isEmpty() ? "." : path) + " is a folder",
          "name a file in it, or see all its files with `linelore blame`");
    }
    String message =
        "there is no file " + path + revision.map(id -> " in " + id.abbreviated()).orElse("");
    String hint =
        onceExisted()
            ? "it is gone; `linelore removed " + path + "` names the pull request that took it"
            : spellingHint("check the path with `git ls-files`");
    return new LineLoreException(ErrorCode.FILE_NOT_FOUND, message, hint);
  }

  /** Returns the error for a file that the whole history lacks. */
  public LineLoreException neverExisted(boolean shallow) {
    String hint =
        shallow
            ? "this clone is shallow; run `git fetch --unshallow`"
            : spellingHint("`git log --diff-filter=D --name-only` lists the deleted files");
    return new LineLoreException(
        ErrorCode.FILE_NOT_FOUND, "no commit in this history has a file " + path, hint);
  }

  private String spellingHint(String otherwise) {
    return nearest().map(name -> "did you mean " + name + "?").orElse(otherwise);
  }

  private boolean onceExisted() {
    var queue = new ArrayDeque<ObjectId>();
    var seen = new HashSet<ObjectId>();
    commit.ifPresent(queue::add);
    TreePath wanted = TreePath.of(path);
    try {
      // In a clone without trees, this search would fetch them one by one.
      while (!queue.isEmpty() && seen.size() < COMMITS_SEARCHED) {
        ObjectStore.Header header = objects.header(queue.remove());
        if (objects.mustFetch(header.tree())) {
          return false;
        }
        if (objects.trees().find(header.tree(), wanted).isPresent()) {
          return true;
        }
        header.parents().stream().filter(seen::add).forEach(queue::add);
      }
      return false;
    } catch (IOException unreadable) {
      return false;
    }
  }

  private Optional<String> nearest() {
    if (commit.isEmpty()) {
      return Optional.empty();
    }
    try {
      return objects.trees().list(objects.header(commit.get()).tree()).stream()
          .map(file -> Map.entry(file.path().toString(), distanceTo(file.path())))
          .filter(candidate -> candidate.getValue() < Integer.MAX_VALUE)
          .min(Map.Entry.comparingByValue())
          .map(Map.Entry::getKey);
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /** A few typos come first, then the right name in another folder. */
  private int distanceTo(TreePath candidate) {
    String asked = path.toLowerCase(Locale.ROOT);
    String offered = candidate.toString().toLowerCase(Locale.ROOT);
    String name = TreePath.of(path).fileName();
    if (candidate.fileName().equalsIgnoreCase(name)) {
      return 2 * Math.min(edits(asked, offered), MOST_TYPOS);
    }
    int allowed = Math.min(MOST_TYPOS, Math.max(1, name.length() / 3));
    int edits =
        Math.abs(asked.length() - offered.length()) > allowed
            ? Integer.MAX_VALUE
            : edits(asked, offered);
    return edits <= allowed ? 2 * edits + 1 : Integer.MAX_VALUE;
  }

  /** Counts the characters to insert, delete, replace or swap with a neighbour. */
  private static int edits(String a, String b) {
    int[] twoAbove = new int[b.length() + 1];
    int[] above = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[above.length];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replace = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoAbove[j - 2] + 1);
        }
      }
      twoAbove = above;
      above = row;
    }
    return above[b.length()];
  }
}
