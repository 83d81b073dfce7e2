package dev.linelore.spi;

import com.google.auto.value.AutoValue;
import dev.linelore.api.CommitId;
import java.time.Instant;

/** A commit of a pull request, with what a rebase leaves unchanged of it. */
@AutoValue
public abstract class ProposedCommit {
  ProposedCommit() {}

  /** Returns a commit with these values. The message may be cut after its first line. */
  public static ProposedCommit of(CommitId id, Instant authored, String message) {
    return new AutoValue_ProposedCommit(
        id, authored, message.strip().lines().findFirst().orElse(""));
  }

  /** Returns its id in the pull request, which this repository may lack. */
  public abstract CommitId id();

  /** Returns its author's time. */
  public abstract Instant authored();

  /** Returns the first line of its message. */
  public abstract String firstLine();
}
