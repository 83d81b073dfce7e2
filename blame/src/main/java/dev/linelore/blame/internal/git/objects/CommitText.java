package dev.linelore.blame.internal.git.objects;

import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.storage.CommitGraph;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.errors.CorruptObjectException;

/** Finds the parts of a stored commit or tag, without decoding it. */
public final class CommitText {
  private static final String TREE = "tree ";
  private static final String PARENT = "parent ";
  private static final int MOST_TIME_DIGITS = 18;

  private CommitText() {}

  /** Returns where a header's value starts, or -1. The name includes its space. */
  public static int header(byte[] text, String name) {
    for (int at = 0; at < text.length && text[at] != '\n'; at = lineEnd(text, at) + 1) {
      if (startsWith(text, at, name)) {
        return at + name.length();
      }
    }
    return -1;
  }

  public static int messageStart(byte[] text) {
    int at = 0;
    while (at < text.length && text[at] != '\n') {
      at = lineEnd(text, at) + 1;
    }
    return Math.min(at + 1, text.length);
  }

  public static int lineEnd(byte[] text, int from) {
    int at = from;
    while (at < text.length && text[at] != '\n') {
      at++;
    }
    return at;
  }

  static CommitGraph.Entry parse(ObjectId id, byte[] text) throws CorruptObjectException {
    ObjectId tree = id(id, text, TREE.length());
    List<ObjectId> parents = new ArrayList<>(2);
    int at = TREE.length() + id.format().digits() + 1;
    for (; startsWith(text, at, PARENT); at += PARENT.length() + id.format().digits() + 1) {
      parents.add(id(id, text, at + PARENT.length()));
    }
    return new CommitGraph.Entry(tree, List.copyOf(parents), commitTime(text, at));
  }

  /** Reads the number after the last {@code >} of the line that follows the author's. */
  private static long commitTime(byte[] text, int author) {
    int start = lineEnd(text, author) + 1;
    if (!startsWith(text, start, "committer ")) {
      return 0;
    }
    int end = lineEnd(text, start);
    int at = end;
    while (at > start && text[at - 1] != '>') {
      at--;
    }
    while (at < end && text[at] == ' ') {
      at++;
    }
    long time = 0;
    for (int last = Math.min(end, at + MOST_TIME_DIGITS);
        at < last && text[at] >= '0' && text[at] <= '9';
        at++) {
      time = time * 10 + (text[at] - '0');
    }
    return time;
  }

  private static ObjectId id(ObjectId commit, byte[] text, int at) throws CorruptObjectException {
    ObjectId id = ObjectId.parse(text, at, commit.format());
    if (id == null) {
      throw new CorruptObjectException("commit " + commit.name() + " is damaged");
    }
    return id;
  }

  private static boolean startsWith(byte[] text, int at, String word) {
    for (int i = 0; i < word.length(); i++) {
      if (at + i >= text.length || text[at + i] != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
