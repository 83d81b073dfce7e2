package dev.linelore.blame.internal.git.io;

import java.nio.ByteBuffer;

/** Git's numbers of variable length, as in the index and in reftables. */
public final class Varint {
  private Varint() {}

  /** Reads one. A damaged one may come out negative. */
  public static long read(ByteBuffer in) {
    byte next = in.get();
    long value = next & 0x7F;
    while (next < 0) {
      next = in.get();
      value = ((value + 1) << 7) | (next & 0x7F);
    }
    return value;
  }
}
