package dev.linelore.blame.internal.disk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.zip.Adler32;
import java.util.zip.CRC32;

/** Tells one state of some files from another, without the start-up cost of a real hash. */
public final class Checksum {
  private final CRC32 crc = new CRC32();
  private final Adler32 adler = new Adler32();
  private long length;

  public void add(byte[] bytes, int from, int to) {
    crc.update(bytes, from, to - from);
    adler.update(bytes, from, to - from);
    length += to - from;
  }

  public void add(String text) {
    byte[] bytes = (text + '\n').getBytes(UTF_8);
    add(bytes, 0, bytes.length);
  }

  public boolean isEmpty() {
    return length == 0;
  }

  @Override
  public String toString() {
    return Long.toHexString(crc.getValue() << Integer.SIZE | adler.getValue())
        + '-'
        + Long.toHexString(length);
  }
}
