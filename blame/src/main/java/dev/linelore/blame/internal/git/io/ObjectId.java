package dev.linelore.blame.internal.git.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.linelore.internal.backend.ObjectFormat;
import java.io.IOException;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/** The SHA-1 or SHA-256 name of an object. JGit's own class has room for SHA-1 alone. */
public final class ObjectId implements Comparable<ObjectId> {
  private static final ObjectId ZERO = new ObjectId(ObjectFormat.SHA1, 0, 0, 0, 0);
  private static final int WORD_DIGITS = 2 * Long.BYTES;

  private final ObjectFormat format;

  // The bytes, big-endian and padded with zeros. Walks keep millions of ids, so there is no array.
  private final long word0;
  private final long word1;
  private final long word2;
  private final long word3;

  private ObjectId(ObjectFormat format, long word0, long word1, long word2, long word3) {
    this.format = format;
    this.word0 = word0;
    this.word1 = word1;
    this.word2 = word2;
    this.word3 = word3;
  }

  /** Returns an id that no object has. */
  public static ObjectId zeroId() {
    return ZERO;
  }

  /** Returns the id, of either format, with exactly these digits. */
  public static @Nullable ObjectId parse(String hex) {
    ObjectFormat format =
        hex.length() == ObjectFormat.SHA1.digits() ? ObjectFormat.SHA1 : ObjectFormat.SHA256;
    return parse(hex, format);
  }

  /** Returns the id of this format with exactly these digits. */
  public static @Nullable ObjectId parse(String hex, ObjectFormat format) {
    return hex.length() == format.digits() ? parse(hex.getBytes(ISO_8859_1), 0, format) : null;
  }

  /** Returns the id whose digits start here, if they are all there. */
  public static @Nullable ObjectId parse(byte[] text, int start, ObjectFormat format) {
    if (start + format.digits() > text.length) {
      return null;
    }
    byte[] raw = new byte[format.bytes()];
    for (int i = 0, at = start; i < raw.length; i++, at += 2) {
      int value = digit(text[at]) << 4 | digit(text[at + 1]);
      if (value < 0) {
        return null;
      }
      raw[i] = (byte) value;
    }
    return fromRaw(raw, 0, format);
  }

  /** Returns the id whose bytes start here. */
  public static ObjectId fromRaw(byte[] raw, int at, ObjectFormat format) {
    boolean wide = format == ObjectFormat.SHA256;
    return new ObjectId(
        format,
        word(raw, at, 8),
        word(raw, at + 8, 8),
        word(raw, at + 16, wide ? 8 : 4),
        wide ? word(raw, at + 24, 8) : 0);
  }

  /** Returns the id whose bytes start here. */
  public static ObjectId read(MappedFile file, long at, ObjectFormat format) throws IOException {
    long first = file.int64(at);
    long second = file.int64(at + 8);
    return format == ObjectFormat.SHA256
        ? new ObjectId(format, first, second, file.int64(at + 16), file.int64(at + 24))
        : new ObjectId(format, first, second, (long) file.int32(at + 16) << Integer.SIZE, 0);
  }

  /** Returns the id that git would give a file with these contents. */
  public static ObjectId ofBlob(byte[] contents, ObjectFormat format) {
    MessageDigest digest = format.newDigest();
    digest.update(("blob " + contents.length + '\0').getBytes(ISO_8859_1));
    return fromRaw(digest.digest(contents), 0, format);
  }

  public ObjectFormat format() {
    return format;
  }

  public int firstByte() {
    return (int) (word0 >>> (Long.SIZE - Byte.SIZE));
  }

  public int secondAndThirdBytes() {
    return (int) (word0 >>> (Long.SIZE - 3 * Byte.SIZE)) & 0xFFFF;
  }

  public boolean isZero() {
    return (word0 | word1 | word2 | word3) == 0;
  }

  /** Returns all the digits, in lower case. */
  public String name() {
    byte[] digits = new byte[format.digits()];
    for (int i = 0; i < digits.length; i++) {
      long word =
          i < 2 * WORD_DIGITS
              ? (i < WORD_DIGITS ? word0 : word1)
              : (i < 3 * WORD_DIGITS ? word2 : word3);
      int digit = (int) (word >>> (4 * (WORD_DIGITS - 1 - i % WORD_DIGITS))) & 0xF;
      digits[i] = (byte) (digit < 10 ? '0' + digit : 'a' - 10 + digit);
    }
    return new String(digits, ISO_8859_1);
  }

  /** Orders this and the id of the same format whose bytes start here. */
  public int compareTo(MappedFile file, long at) throws IOException {
    long first = file.int64(at);
    return first != word0 ? Long.compareUnsigned(word0, first) : compareTo(read(file, at, format));
  }

  @Override
  public int compareTo(ObjectId other) {
    int order = Long.compareUnsigned(word0, other.word0);
    order = order != 0 ? order : Long.compareUnsigned(word1, other.word1);
    order = order != 0 ? order : Long.compareUnsigned(word2, other.word2);
    order = order != 0 ? order : Long.compareUnsigned(word3, other.word3);
    return order != 0 ? order : format.compareTo(other.format);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ObjectId id
        && word0 == id.word0
        && word1 == id.word1
        && word2 == id.word2
        && word3 == id.word3
        && format == id.format;
  }

  @Override
  public int hashCode() {
    return (int) word0;
  }

  @Override
  public String toString() {
    return name();
  }

  private static int digit(byte hex) {
    if (hex >= '0' && hex <= '9') {
      return hex - '0';
    }
    int lower = hex | 0x20;
    return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
  }

  private static long word(byte[] raw, int at, int bytes) {
    long word = 0;
    for (int i = 0; i < bytes; i++) {
      word = word << Byte.SIZE | (raw[at + i] & 0xFF);
    }
    return word << (Byte.SIZE * (Long.BYTES - bytes));
  }
}
