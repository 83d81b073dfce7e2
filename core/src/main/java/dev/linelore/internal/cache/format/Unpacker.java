package dev.linelore.internal.cache.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads what a {@link Packer} wrote. */
public final class Unpacker {
  private final ByteBuffer bytes;

  private Unpacker(byte[] packed) {
    bytes = ByteBuffer.wrap(packed);
  }

  /** Reads an entry. One that is damaged counts as absent. */
  public static <T> Optional<T> read(byte[] packed, Function<Unpacker, Optional<T>> reader) {
    try {
      return reader.apply(new Unpacker(packed));
    } catch (BufferUnderflowException | IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  public long number() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes.get();
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  public boolean flag() {
    return number() != 0;
  }

  public String text() {
    long length = number();
    if (length < 0 || length > bytes.remaining()) {
      throw new BufferUnderflowException();
    }
    byte[] encoded = new byte[(int) length];
    bytes.get(encoded);
    return new String(encoded, UTF_8);
  }

  public Optional<String> optional() {
    return flag() ? Optional.of(text()) : Optional.empty();
  }

  public Optional<Instant> time() {
    return flag() ? Optional.of(Instant.ofEpochMilli(Long.parseLong(text()))) : Optional.empty();
  }

  public <T> List<T> list(Function<Unpacker, T> reader) {
    var items = new ArrayList<T>();
    for (long left = number(); left > 0; left--) {
      items.add(reader.apply(this));
    }
    return List.copyOf(items);
  }
}
