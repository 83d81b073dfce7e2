package dev.linelore.blame.internal.git.objects.content;

/** What a search among many files needs of each: its size, and its lines' {@link FileText#keys}. */
public final class LineKeys {
  static final LineKeys NONE = new LineKeys(new long[0], 0);

  private final long[] keys;
  private final int length;

  private LineKeys(long[] keys, int length) {
    this.keys = keys;
    this.length = length;
  }

  public static LineKeys of(FileText text) {
    return new LineKeys(text.keys(), text.length());
  }

  /** Returns the keys themselves, which must not be changed. */
  public long[] keys() {
    return keys;
  }

  /** Returns the size in bytes. */
  public int length() {
    return length;
  }
}
