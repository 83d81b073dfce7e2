package dev.linelore.api;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One result of a batch: a value, or the error that this input alone met.
 *
 * @param <T> the type of the value
 */
public final class Attempt<T> {
  private final @Nullable T value;
  private final @Nullable LineLoreException error;

  private Attempt(@Nullable T value, @Nullable LineLoreException error) {
    this.value = value;
    this.error = error;
  }

  /** Runs the work now, and keeps its value or its {@link LineLoreException}. */
  public static <T> Attempt<T> of(Supplier<T> work) {
    try {
      return new Attempt<>(work.get(), null);
    } catch (LineLoreException error) {
      return failed(error);
    }
  }

  /** Returns an attempt that met this error. */
  public static <T> Attempt<T> failed(LineLoreException error) {
    return new Attempt<>(null, error);
  }

  /**
   * Returns the value.
   *
   * @throws LineLoreException if the attempt failed
   */
  public T get() {
    if (error != null) {
      throw error;
    }
    return Objects.requireNonNull(value);
  }

  /** Returns the value, unless the attempt failed. */
  public Optional<T> value() {
    return Optional.ofNullable(value);
  }

  /** Returns the error, if the attempt failed. */
  public Optional<LineLoreException> error() {
    return Optional.ofNullable(error);
  }

  /** Attempts a further step on the value; a failure is passed on. */
  public <R> Attempt<R> map(Function<? super T, R> step) {
    return of(() -> step.apply(get()));
  }
}
