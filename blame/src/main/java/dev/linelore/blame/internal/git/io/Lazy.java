package dev.linelore.blame.internal.git.io;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is read when first wanted, once. Thread-safe. A failed reading is tried again. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> source;
  private volatile @Nullable T value;

  public Lazy(Supplier<T> source) {
    this.source = source;
  }

  @Override
  public T get() {
    T known = value;
    return known != null ? known : read();
  }

  private synchronized T read() {
    T known = value;
    if (known == null) {
      known = source.get();
      value = known;
    }
    return known;
  }
}
