package dev.linelore.internal.cache.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Writes values in a row, for an {@link Unpacker} to read in the same order. */
public final class Packer {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  /** Writes seven bits to a byte, lowest first, with the high bit set where more follow. */
  public Packer number(long value) {
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      bytes.write((int) (rest & 0x7F) | 0x80);
    }
    bytes.write((int) rest);
    return this;
  }

  public Packer flag(boolean value) {
    return number(value ? 1 : 0);
  }

  public Packer text(String value) {
    byte[] encoded = value.getBytes(UTF_8);
    number(encoded.length);
    bytes.writeBytes(encoded);
    return this;
  }

  public Packer constant(Enum<?> value) {
    return text(value.name());
  }

  /** Writes a value's text, or that it is absent. */
  public Packer optional(Optional<?> value) {
    flag(value.isPresent());
    return value.isPresent() ? text(value.get().toString()) : this;
  }

  public Packer time(Optional<Instant> value) {
    return optional(value.map(Instant::toEpochMilli));
  }

  public <T> Packer list(List<T> items, BiConsumer<T, Packer> writer) {
    number(items.size());
    items.forEach(item -> writer.accept(item, this));
    return this;
  }

  public byte[] toBytes() {
    return bytes.toByteArray();
  }
}
