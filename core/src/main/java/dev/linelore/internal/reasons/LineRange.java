package dev.linelore.internal.reasons;

/**
 * The lines from the first to the last, counted from 1; none if the last comes before the first.
 */
record LineRange(int first, int last) {
  static final LineRange NONE = new LineRange(1, 0);

  boolean contains(int line) {
    return first <= line && line <= last;
  }
}
