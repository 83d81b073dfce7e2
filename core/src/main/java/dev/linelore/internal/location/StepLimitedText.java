package dev.linelore.internal.location;

/** A line that a regular expression may read only so often, since some would never finish. */
final class StepLimitedText implements CharSequence {
  private static final long LEAST_READS = 10_000_000;
  private static final long READS_PER_CHARACTER = 20;

  private final String line;
  private long readsLeft;

  StepLimitedText(String line) {
    this.line = line;
    readsLeft = LEAST_READS + READS_PER_CHARACTER * line.length();
  }

  @Override
  public char charAt(int index) {
    if (--readsLeft < 0) {
      throw new Exhausted();
    }
    return line.charAt(index);
  }

  @Override
  public int length() {
    return line.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return line.subSequence(start, end);
  }

  @Override
  public String toString() {
    return line;
  }

  /** Ends a match that has read too much. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
