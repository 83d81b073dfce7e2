package dev.linelore.blame.internal.git.objects.content;

import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.internal.backend.ObjectFormat;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.eclipse.jgit.errors.CorruptObjectException;

/** Steps through the entries of one tree object, each "MODE NAME\0ID", without copying them. */
public final class TreeCursor {
  private final byte[] raw;
  private final ObjectFormat format;
  private int start;
  private int nameStart;
  private int nameEnd;

  public TreeCursor(byte[] raw, ObjectFormat format) throws CorruptObjectException {
    this.raw = raw;
    this.format = format;
    moveTo(0);
  }

  public static TreeCursor empty() throws CorruptObjectException {
    return new TreeCursor(new byte[0], ObjectFormat.SHA1);
  }

  public boolean atEnd() {
    return start == raw.length;
  }

  public void next() throws CorruptObjectException {
    moveTo(end());
  }

  /** Moves to the entry with a name, and returns whether there is one. */
  boolean seek(byte[] name, int from, int to) throws CorruptObjectException {
    for (; !atEnd(); next()) {
      if (nameEnd - nameStart == to - from
          && Arrays.equals(raw, nameStart, nameEnd, name, from, to)) {
        return true;
      }
    }
    return false;
  }

  /** Moves both cursors past the entries that they have in common from here on. */
  public void skipCommon(TreeCursor other) throws CorruptObjectException {
    int common = Arrays.mismatch(raw, start, raw.length, other.raw, other.start, other.raw.length);
    int from = start;
    if (common < 0) {
      moveTo(raw.length);
    }
    while (!atEnd() && end() <= from + common) {
      next();
    }
    other.moveTo(other.start + start - from);
  }

  /** Orders entries as git does, a folder's name ending in a slash. The end comes last. */
  public int order(TreeCursor other) {
    if (atEnd() || other.atEnd()) {
      return Boolean.compare(atEnd(), other.atEnd());
    }
    int at = Arrays.mismatch(raw, nameStart, nameEnd, other.raw, other.nameStart, other.nameEnd);
    int index = at < 0 ? nameEnd - nameStart : at;
    return sortByte(index) - other.sortByte(index);
  }

  boolean isFolder() {
    return raw[start] == '4' || raw[start] == '0';
  }

  /** Returns whether it is a regular file or a link, as opposed to a folder or a submodule. */
  boolean isFile() {
    return raw[start] == '1' && raw[start + 1] != '6';
  }

  boolean isSubmodule() {
    return !isFolder() && !isFile();
  }

  public ObjectId id() {
    return ObjectId.fromRaw(raw, nameEnd + 1, format);
  }

  /** Returns the mode, without the permissions that old trees hold and git ignores. */
  public int mode() {
    if (isFolder()) {
      return 0040000;
    }
    return switch (raw[start + 1]) {
      case '2' -> 0120000;
      case '6' -> 0160000;
      default -> (raw[start + 3] & 1) == 0 ? 0100644 : 0100755;
    };
  }

  /** Returns the name with one character for each byte. */
  public String rawName() {
    return new String(raw, nameStart, nameEnd - nameStart, StandardCharsets.ISO_8859_1);
  }

  TreePath pathIn(TreePath folder) {
    return folder.child(raw, nameStart, nameEnd);
  }

  TreeFile file(TreePath path) {
    return new TreeFile(path, id(), raw[start + 1] == '2');
  }

  private int sortByte(int index) {
    if (nameStart + index < nameEnd) {
      return raw[nameStart + index] & 0xFF;
    }
    return isFolder() ? '/' : 0;
  }

  private int end() {
    return nameEnd + 1 + format.bytes();
  }

  private void moveTo(int offset) throws CorruptObjectException {
    start = offset;
    if (atEnd()) {
      return;
    }
    int at = offset + "40000".length();
    at += at < raw.length && raw[at] == ' ' ? 1 : 2;
    nameStart = at;
    while (at < raw.length && raw[at] != 0) {
      at++;
    }
    nameEnd = at;
    if (end() > raw.length) {
      throw new CorruptObjectException("a tree ends in the middle of an entry");
    }
  }
}
