package dev.linelore.api;

import com.google.auto.value.AutoValue;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An issue on a forge. Its text is untrusted. */
@AutoValue
public abstract class Issue {
  Issue() {}

  /** Returns a builder for the issue with this number. */
  public static Builder numbered(int number) {
    return new AutoValue_Issue.Builder().number(number).labels(List.of());
  }

  /** Returns the number that people cite. */
  public abstract int number();

  /** Returns the path of its project on the forge, such as {@code acme/shop}. */
  public abstract Optional<String> project();

  /** Returns the title. */
  public abstract Optional<String> title();

  /** Returns its web page. */
  public abstract Optional<URI> url();

  /** Returns its state. */
  public abstract Optional<State> state();

  /** Returns the names of its labels. */
  public abstract List<String> labels();

  /** Where an issue stands. */
  public enum State {
    /** Not yet resolved. */
    OPEN,
    /** Resolved or dismissed. */
    CLOSED
  }

  /** Builds an {@link Issue}. Null stands for a value that is not known. */
  @AutoValue.Builder
  public abstract static class Builder {
    Builder() {}

    abstract Builder number(int number);

    /** Sets {@link Issue#project()}. */
    public abstract Builder project(@Nullable String project);

    /** Sets {@link Issue#title()}. */
    public abstract Builder title(@Nullable String title);

    /** Sets {@link Issue#url()}. */
    public abstract Builder url(@Nullable URI url);

    /** Sets {@link Issue#state()}. */
    public abstract Builder state(@Nullable State state);

    /** Sets {@link Issue#labels()}. */
    public abstract Builder labels(List<String> labels);

    /** Returns the issue. */
    public final Issue build() {
      return labels(List.copyOf(labels())).autoBuild();
    }

    abstract List<String> labels();

    abstract Issue autoBuild();
  }
}
