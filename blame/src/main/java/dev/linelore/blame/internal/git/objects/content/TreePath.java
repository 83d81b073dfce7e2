package dev.linelore.blame.internal.git.objects.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A path from the root of a tree, as git stores it: bytes that need not be valid UTF-8. */
public final class TreePath implements Comparable<TreePath> {
  static final TreePath ROOT = new TreePath(new byte[0]);

  private final byte[] bytes;

  public TreePath(byte[] bytes) {
    this.bytes = bytes;
  }

  public static TreePath of(String path) {
    return new TreePath(path.getBytes(UTF_8));
  }

  /** Returns the bytes themselves, which must not be changed. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns the part after the last slash. */
  public String fileName() {
    String path = toString();
    return path.substring(path.lastIndexOf('/') + 1);
  }

  public boolean hasFileName(byte[] name) {
    int start = bytes.length - name.length;
    return (start == 0 || (start > 0 && bytes[start - 1] == '/'))
        && Arrays.equals(bytes, start, bytes.length, name, 0, name.length);
  }

  /**
   * Returns a path that sorts before all that is in this folder, and after all that precedes it.
   */
  TreePath asFolder() {
    return child(bytes, 0, 0);
  }

  public TreePath child(byte[] name, int from, int to) {
    int start = bytes.length == 0 ? 0 : bytes.length + 1;
    byte[] child = Arrays.copyOf(bytes, start + to - from);
    if (start > 0) {
      child[start - 1] = '/';
    }
    System.arraycopy(name, from, child, start, to - from);
    return new TreePath(child);
  }

  public boolean startsWith(TreePath prefix) {
    int length = prefix.bytes.length;
    return length <= bytes.length && Arrays.equals(bytes, 0, length, prefix.bytes, 0, length);
  }

  /** Returns where the name that starts at an offset ends. */
  public int endOfName(int start) {
    int end = start;
    while (end < bytes.length && bytes[end] != '/') {
      end++;
    }
    return end;
  }

  @Override
  public int compareTo(TreePath other) {
    return Arrays.compareUnsigned(bytes, other.bytes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TreePath path && Arrays.equals(bytes, path.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  @Override
  public String toString() {
    return new String(bytes, UTF_8);
  }
}
