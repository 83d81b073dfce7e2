package dev.linelore.cacheh2.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;

/**
 * What is stored under a key: the time of writing, the value's length, a checksum, and the value
 * itself if it is small. H2 has no checksum of its own over what it stores.
 */
final class EntryRecord {
  private static final int LENGTH_AT = Long.BYTES;
  private static final int CHECKSUM_AT = LENGTH_AT + Integer.BYTES;
  private static final int VALUE_AT = CHECKSUM_AT + Integer.BYTES;
  private static final int LARGEST_ENCLOSED = 4096;

  private final byte[] bytes;

  EntryRecord(byte[] bytes) {
    this.bytes = bytes;
  }

  static EntryRecord of(String key, byte[] value, long written) {
    byte[] enclosed = value.length <= LARGEST_ENCLOSED ? value : new byte[0];
    ByteBuffer buffer = ByteBuffer.allocate(VALUE_AT + enclosed.length);
    buffer.putLong(written).putInt(value.length).putInt(checksum(key, value)).put(enclosed);
    return new EntryRecord(buffer.array());
  }

  private static int checksum(String key, byte[] value) {
    CRC32C checksum = new CRC32C();
    checksum.update(key.getBytes(UTF_8));
    checksum.update(value);
    return (int) checksum.getValue();
  }

  byte[] bytes() {
    return bytes;
  }

  /** Returns when it was written, in epoch milliseconds. */
  long written() {
    return ByteBuffer.wrap(bytes).getLong(0);
  }

  int length() {
    return ByteBuffer.wrap(bytes).getInt(LENGTH_AT);
  }

  boolean enclosesValue() {
    return length() <= LARGEST_ENCLOSED;
  }

  byte[] enclosed() {
    return Arrays.copyOfRange(bytes, VALUE_AT, bytes.length);
  }

  boolean matches(String key, byte[] value) {
    return ByteBuffer.wrap(bytes).getInt(CHECKSUM_AT) == checksum(key, value);
  }
}
