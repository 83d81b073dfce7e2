package dev.linelore.api;

/** How much of the forge was available. Local strategies run at every level. */
public enum OperatingLevel {
  /** No forge was recognised. */
  LOCAL(0),
  /** The forge is known, so links are built, but it was not asked or did not answer. */
  RECOGNISED(1),
  /** The forge's API is usable. */
  ONLINE(2);

  private final int number;

  OperatingLevel(int number) {
    this.number = number;
  }

  /** Returns the level as JSON gives it: 0, 1 or 2. */
  public int number() {
    return number;
  }
}
