package dev.linelore.api;

import com.google.auto.value.AutoValue;
import java.time.Instant;

/** The version tag under which a commit was first released. */
@AutoValue
public abstract class Release {
  Release() {}

  /** Returns a release with these values. */
  public static Release of(String tag, Instant date) {
    return new AutoValue_Release(tag, date);
  }

  /** Returns the tag's name, such as {@code v1.10.0}. */
  public abstract String tag();

  /** Returns the time of the tagged commit. */
  public abstract Instant date();
}
