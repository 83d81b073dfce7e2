package dev.linelore.blame.internal.change;

import dev.linelore.blame.internal.disk.ObjectIds;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.lib.ObjectId;

/** Steps through a stored tree's entries, each a mode, a space, a name, a zero byte and an id. */
final class TreeCursor {
  private static final int EXECUTABLE = 0100;

  private final byte[] tree;
  private int start;
  private int name;
  private int nameEnd;
  private int end;

  TreeCursor(byte[] tree) throws CorruptObjectException {
    this.tree = tree;
    advance();
  }

  boolean isDone() {
    return start == tree.length;
  }

  void advance() throws CorruptObjectException {
    start = end;
    if (!isDone()) {
      name = find(' ', start) + 1;
      nameEnd = find(0, name);
      end = nameEnd + 1 + ObjectIds.BYTES;
    }
  }

  /** Moves both cursors past the entries that they have in common from here. */
  void skipCommon(TreeCursor other) throws CorruptObjectException {
    int same =
        Arrays.mismatch(tree, start, tree.length, other.tree, other.start, other.tree.length);
    int limit = same < 0 ? tree.length : start + same;
    int from = start;
    while (!isDone() && end <= limit) {
      advance();
    }
    other.end = other.start + (start - from);
    other.advance();
  }

  /** Orders entries as git does, a folder as if its name ended in a slash, and the end last. */
  int compareTo(TreeCursor other) {
    if (isDone() || other.isDone()) {
      return Boolean.compare(isDone(), other.isDone());
    }
    int shared = Math.min(nameEnd - name, other.nameEnd - other.name);
    int order =
        Arrays.compareUnsigned(
            tree, name, name + shared, other.tree, other.name, other.name + shared);
    return order != 0 ? order : byteAt(shared) - other.byteAt(shared);
  }

  /** Returns the entry and moves past it. */
  FileVersion take(String folder) throws CorruptObjectException {
    String path = folder + new String(tree, name, nameEnd - name, StandardCharsets.ISO_8859_1);
    var entry = new FileVersion(path, mode(), ObjectId.fromRaw(tree, nameEnd + 1));
    advance();
    return entry;
  }

  private int byteAt(int index) {
    if (name + index < nameEnd) {
      return tree[name + index] & 0xFF;
    }
    return mode() == FileVersion.TREE ? '/' : 0;
  }

  /** Old trees hold permissions that git ignores. */
  private int mode() {
    int mode = 0;
    for (int at = start; at < name - 1; at++) {
      mode = mode * 8 + (tree[at] - '0');
    }
    int type = mode & FileVersion.TYPE_MASK;
    if (type != FileVersion.REGULAR) {
      return type;
    }
    return type | ((mode & EXECUTABLE) == 0 ? 0644 : 0755);
  }

  private int find(int wanted, int from) throws CorruptObjectException {
    for (int at = from; at < tree.length - ObjectIds.BYTES; at++) {
      if (tree[at] == wanted) {
        return at;
      }
    }
    throw new CorruptObjectException("a tree is damaged");
  }
}
