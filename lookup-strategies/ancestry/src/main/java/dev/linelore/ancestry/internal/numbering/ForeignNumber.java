package dev.linelore.ancestry.internal.numbering;

import java.util.Optional;

/** A number that this project did not give to the commit that carries it. */
public record ForeignNumber(int number, Reason reason) {
  /** How that is known. */
  public enum Reason {
    RESTART("is another project's number: after this commit, the numbers start again far lower"),
    OLDER_THAN_REFS(
        "is another project's number: this commit is older than this project's first pull requests"),
    SYNCED(
        "is another project's number: it came with a merge of the project that this one was forked from"),
    IMPORTED("is another project's number: it came with another repository's history"),
    OUT_OF_SERIES("is another project's number: it is far from those of the commits around it"),
    CONTRIBUTORS("is the number that it had in a contributor's fork"),
    BEGUN_LATER("did not bring it: that pull request was begun on top of this commit");

    private final String phrase;

    Reason(String phrase) {
      this.phrase = phrase;
    }
  }

  /** Returns the remote that would have the pull request, for a number that a fork inherited. */
  public Optional<String> remote() {
    return switch (reason) {
      case RESTART, OLDER_THAN_REFS, SYNCED -> Optional.of(RemoteBranches.UPSTREAM);
      case IMPORTED, OUT_OF_SERIES, CONTRIBUTORS, BEGUN_LATER -> Optional.empty();
    };
  }

  public String explanation() {
    return "#" + number + " " + reason.phrase;
  }
}
