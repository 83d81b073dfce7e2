package dev.linelore.api;

/** The part that a pull request played for a commit. */
public enum Role {
  /** It put this very commit on a branch. */
  LANDED,
  /** It landed the change that this commit is a copy of. */
  ORIGINAL,
  /** It brought the commit further, after another had landed it. */
  CARRIED
}
