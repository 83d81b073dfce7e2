package dev.linelore.api;

import com.google.auto.value.AutoValue;
import java.time.OffsetDateTime;

/** A commit's author or committer, with the time at which they signed it. */
@AutoValue
public abstract class Person {
  Person() {}

  /** Returns a person with these values. */
  public static Person of(String name, String email, OffsetDateTime time) {
    return new AutoValue_Person(name, email, time);
  }

  /** Returns the name, which may be empty. */
  public abstract String name();

  /** Returns the address, without angle brackets. */
  public abstract String email();

  /** Returns the time, in the person's own zone. */
  public abstract OffsetDateTime time();
}
