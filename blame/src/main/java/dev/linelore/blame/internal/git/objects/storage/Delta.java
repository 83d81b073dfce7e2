package dev.linelore.blame.internal.git.objects.storage;

/**
 * Steps through a delta's instructions, as gitformat-pack(5) describes them. One that is cut short
 * throws {@link IndexOutOfBoundsException}.
 */
final class Delta {
  /** Enough of a delta for the two sizes that it starts with. */
  static final int HEADER_BYTES = 20;

  private static final int COPY = 0x80;
  private static final int LENGTH_WHEN_ZERO = 0x10000;

  private final byte[] bytes;
  private final long baseSize;
  private final long resultSize;
  private int at;
  private int instruction;
  private long offset;
  private int length;

  Delta(byte[] bytes) {
    this.bytes = bytes;
    baseSize = size();
    resultSize = size();
  }

  long baseSize() {
    return baseSize;
  }

  long resultSize() {
    return resultSize;
  }

  /** Moves to the next instruction, and returns whether there is one. */
  boolean next() {
    if (at >= bytes.length) {
      return false;
    }
    instruction = bytes[at++] & 0xFF;
    if (isCopy()) {
      offset = operand(instruction & 0xF);
      length = (int) operand((instruction >> 4) & 7);
      length = length == 0 ? LENGTH_WHEN_ZERO : length;
    } else if (instruction == 0) {
      throw new IllegalArgumentException("a delta has the reserved instruction");
    } else {
      offset = at;
      length = instruction;
      at += length;
    }
    return true;
  }

  /** Returns whether the instruction takes bytes of the base, as opposed to the delta's own. */
  boolean isCopy() {
    return (instruction & COPY) != 0;
  }

  long offset() {
    return offset;
  }

  int length() {
    return length;
  }

  /** Reads a little-endian number, of which only the bytes with a bit set are stored. */
  private long operand(int present) {
    long value = 0;
    for (int bits = present, shift = 0; bits != 0; bits >>= 1, shift += Byte.SIZE) {
      if ((bits & 1) != 0) {
        value |= (bytes[at++] & 0xFFL) << shift;
      }
    }
    return value;
  }

  private long size() {
    long size = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[at++];
      size |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return size;
      }
    }
  }
}
