package dev.linelore.api;

/** How sure a piece of evidence is, surest first. */
public enum Confidence {
  /** Established by git's objects or by the forge. */
  EXACT,
  /** The same in structure, though not to the letter. */
  STRUCTURAL,
  /** Read from a convention, or inferred. */
  HEURISTIC
}
