package dev.linelore.api;

import com.google.auto.value.AutoValue;
import java.net.URI;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A comment in review. Its text is untrusted. */
@AutoValue
public abstract class Comment {
  Comment() {}

  /** Returns a builder for a comment with this text. */
  public static Builder saying(String body) {
    return new AutoValue_Comment.Builder().body(body);
  }

  /** Returns the text, usually Markdown. */
  public abstract String body();

  /** Returns its author's account name, unless the account is gone. */
  public abstract Optional<String> author();

  /** Returns when it was written. */
  public abstract Optional<Instant> createdAt();

  /** Returns its web address. */
  public abstract Optional<URI> url();

  /** Builds a {@link Comment}. */
  @AutoValue.Builder
  public abstract static class Builder {
    Builder() {}

    abstract Builder body(String body);

    /** Sets {@link Comment#author()}. */
    public abstract Builder author(@Nullable String author);

    /** Sets {@link Comment#createdAt()}. */
    public abstract Builder createdAt(@Nullable Instant createdAt);

    /** Sets {@link Comment#url()}. */
    public abstract Builder url(@Nullable URI url);

    /** Returns the comment. */
    public abstract Comment build();
  }
}
