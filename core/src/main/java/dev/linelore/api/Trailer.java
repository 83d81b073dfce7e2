package dev.linelore.api;

import com.google.auto.value.AutoValue;

/** A {@code Key: value} line in the last paragraph of a commit message. */
@AutoValue
public abstract class Trailer {
  Trailer() {}

  /** Returns a trailer with these values. */
  public static Trailer of(String key, String value) {
    return new AutoValue_Trailer(key, value);
  }

  /** Returns the key as written; git compares keys without case. */
  public abstract String key();

  /** Returns the value, trimmed. A folded value keeps its line breaks. */
  public abstract String value();
}
