package dev.linelore.blame.internal.git.history.diff;

import dev.linelore.internal.backend.ObjectFormat;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;

/** A hash of lines without their whitespace, summed over parts so that their order is no matter. */
final class PatchDigest {
  private final MessageDigest part;
  private final byte[] sum;
  private final byte[] pending = new byte[4096];
  private int used;

  PatchDigest(ObjectFormat format) {
    part = format.newDigest();
    sum = new byte[format.bytes()];
  }

  /** Adds a text with one character for each byte. */
  void add(String raw) {
    byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
    add(bytes, 0, bytes.length);
  }

  void add(char mark, ByteBuffer line) {
    put((byte) mark);
    add(line.array(), line.arrayOffset() + line.position(), line.arrayOffset() + line.limit());
  }

  private void add(byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      put(bytes[i]);
    }
  }

  private void put(byte b) {
    if (b != ' ' && b != '\t' && b != '\r' && b != '\n') {
      if (used == pending.length) {
        drain();
      }
      pending[used++] = b;
    }
  }

  private void drain() {
    part.update(pending, 0, used);
    used = 0;
  }

  void endPart() {
    drain();
    byte[] hash = part.digest();
    int carry = 0;
    for (int i = 0; i < sum.length; i++) {
      carry += (sum[i] & 0xFF) + (hash[i] & 0xFF);
      sum[i] = (byte) carry;
      carry >>= Byte.SIZE;
    }
  }

  /** Ends the last part, even an empty one, and returns the sum. */
  String finish() {
    endPart();
    return HexFormat.of().formatHex(sum);
  }
}
