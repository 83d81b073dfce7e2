package dev.linelore.blame.internal.git.io;

import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/**
 * A file of any size that never changes, mapped into memory. Thread-safe.
 *
 * <p>It holds no descriptor, so an interrupt cannot close it, and it stays readable after {@code
 * git gc} deletes it. The garbage collector unmaps it.
 */
public final class MappedFile {
  private static final int WINDOW_BITS = 30;
  private static final long WINDOW = 1L << WINDOW_BITS;

  /** Windows overlap by this much, so that no number straddles two. */
  private static final int OVERLAP = Long.BYTES;

  private final File file;
  private final long size;
  private final ByteBuffer[] windows;

  public MappedFile(File file) throws IOException {
    this.file = file;
    try (var opened = new RandomAccessFile(file, "r")) {
      size = opened.length();
      windows = new ByteBuffer[(int) (size >> WINDOW_BITS) + 1];
      for (int i = 0; i < windows.length; i++) {
        long start = i * WINDOW;
        long length = Math.min(size - start, WINDOW + OVERLAP);
        windows[i] = opened.getChannel().map(FileChannel.MapMode.READ_ONLY, start, length);
      }
    }
  }

  public long size() {
    return size;
  }

  public int unsignedByte(long position) throws IOException {
    return window(position, 1).get(offset(position)) & 0xFF;
  }

  public int int32(long position) throws IOException {
    return window(position, Integer.BYTES).getInt(offset(position));
  }

  public long int64(long position) throws IOException {
    return window(position, Long.BYTES).getLong(offset(position));
  }

  /** Returns the bytes from a position on: at least one, though perhaps not all. */
  public ByteBuffer from(long position) throws IOException {
    ByteBuffer window = window(position, 1);
    return window.slice(offset(position), window.limit() - offset(position));
  }

  private ByteBuffer window(long position, int length) throws IOException {
    if (position < 0 || position > size - length) {
      throw new EOFException(file + " is damaged");
    }
    return windows[(int) (position >> WINDOW_BITS)];
  }

  private static int offset(long position) {
    return (int) (position & (WINDOW - 1));
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
