package dev.linelore.spi;

import dev.linelore.api.CommitId;
import dev.linelore.api.LineLoreException;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * An immutable JSON value from a forge. Null and absent are alike missing, and whatever is read
 * from a missing value, or one of another type, is missing too.
 */
public interface Json {
  /** Returns the value that these names lead to, through nested objects. */
  Json get(String... names);

  /** Returns whether there is a value. */
  boolean exists();

  /** Returns the elements of an array. */
  List<Json> items();

  /** Returns a string. */
  Optional<String> text();

  /** Returns whether the value is this string. */
  default boolean is(String text) {
    return text().filter(text::equals).isPresent();
  }

  /** Returns whether the value is {@code true}. */
  boolean isTrue();

  /** Returns a whole number. */
  Optional<Long> number();

  /**
   * Returns a whole number that must be there, such as a pull request's.
   *
   * @throws LineLoreException if it is not
   */
  int requireInt();

  /** Returns a time in the form of RFC 3339. */
  Optional<Instant> time();

  /** Returns a full commit id. */
  default Optional<CommitId> commit() {
    return text().flatMap(CommitId::parse);
  }

  /** Returns an {@code http} or {@code https} address. */
  Optional<URI> url();
}
