package dev.linelore.spi;

import dev.linelore.api.Confidence;

/**
 * What a {@link Finding} rests on, strongest first. It is the one ranking of evidence that all
 * strategies share: of two pull requests found for a commit, the one on the stronger basis is the
 * answer, and of two on the same basis, the one found first.
 */
public enum Basis {
  /** The forge's record names the commit, or a merge took in the pull request's head. */
  RECORD(Confidence.EXACT, false),
  /** The number in the commit's message was checked against the refs, and this one holds it. */
  CONFIRMED_MESSAGE(Confidence.EXACT, false),
  /** A forge or a landing script wrote the number into a message. */
  WRITTEN_NUMBER(Confidence.HEURISTIC, false),
  /** The pull request proposed the same change. So may a backport or a second attempt have. */
  SAME_CHANGE(Confidence.EXACT, false),
  /** The pull request proposed the commit, which was changed as it landed. */
  AMENDED_CHANGE(Confidence.STRUCTURAL, false),
  /** The pull request has the commit's author and some of its files. */
  RESEMBLANCE(Confidence.HEURISTIC, true),
  /** A person may have typed the number, and it may be an issue's. */
  TYPED_NUMBER(Confidence.HEURISTIC, true);

  private final Confidence confidence;
  private final boolean doubtful;

  Basis(Confidence confidence, boolean doubtful) {
    this.confidence = confidence;
    this.doubtful = doubtful;
  }

  /** Returns whether this is stronger evidence than another. */
  public boolean outranks(Basis other) {
    return compareTo(other) < 0;
  }

  /** Returns the confidence that an answer on this basis has. */
  public Confidence confidence() {
    return confidence;
  }

  /** Returns whether an answer on this basis is shown as unconfirmed. */
  public boolean doubtful() {
    return doubtful;
  }
}
